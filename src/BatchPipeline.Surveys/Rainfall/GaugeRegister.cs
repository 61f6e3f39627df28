using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Inventories;
using BatchPipeline.Engineering.Rainfall;
using BatchPipeline.Engineering.Runoff;

namespace BatchPipeline.Surveys.Rainfall;

/// <summary>A survey's gauges under all their ids, while their maxima, readings and storms are gathered from any kind of file.</summary>
internal sealed class GaugeRegister
{
    private readonly Dictionary<string, GatheredGauge> byAnyId = [];
    private readonly bool listsGauges;

    public GaugeRegister(IReadOnlyDictionary<string, Entry> listed)
    {
        listsGauges = listed.Count > 0;
        GatheredGauge[] gauges =
            [.. listed.Values.OrderBy(entry => entry.Id, StringComparer.Ordinal).Select(entry => new GatheredGauge(entry))];
        foreach (GatheredGauge gauge in gauges)
        {
            byAnyId.Add(gauge.Id, gauge);
        }

        foreach (IGrouping<string, GatheredGauge> claim in from gauge in gauges from id in StationIds(gauge) group gauge by id)
        {
            byAnyId.TryAdd(claim.Key, claim.First());
            foreach (GatheredGauge gauge in claim)
            {
                if (claim.Append(byAnyId[claim.Key]).FirstOrDefault(other => other != gauge) is { } rival)
                {
                    gauge.Reject(new InputError(GaugeColumns.StationIds.Name, claim.Key, $"an id that {rival.Id} does not also have"));
                }
            }
        }
    }

    /// <summary>The storms that name no gauge.</summary>
    public LocatedRows SurveyWideStorms { get; } = new();

    /// <summary>The errors of rows that name no gauge although they must.</summary>
    public List<InputError> Problems { get; } = [];

    /// <summary>
    /// The gauge that has this id or station id. One that the table of gauges lacks is made, at <paramref name="origin"/>.
    /// </summary>
    public GatheredGauge Find(ReadOnlySpan<char> id, Origin origin)
    {
        if (!byAnyId.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(id, out GatheredGauge? gauge))
        {
            gauge = new GatheredGauge(new Entry(id.ToString(), new Row(GaugeColumns.Table), origin)
            {
                Records = listsGauges ? [UnlistedGauge.Mark] : [],
            });
            byAnyId.Add(gauge.Id, gauge);
        }

        return gauge;
    }

    public Dictionary<string, Entry> ToEntries() => byAnyId.Values.Distinct().ToDictionary(gauge => gauge.Id, gauge => gauge.ToEntry());

    /// <summary>The storms by owner. Their errors stay with them, and reach only the catchments that would use them.</summary>
    public Dictionary<(Table Table, string OwnerId), RecordSet> ToStorms() => byAnyId.Values.Distinct()
        .Select(gauge => (gauge.Id, gauge.Storms))
        .Append((Id: RecordedStorms.SurveyWide, Storms: SurveyWideStorms))
        .Select(owner => (owner.Id, Set: owner.Storms.ToRecordSet(RecordedStorms.Faults, row => row.Get(StormColumns.Hour))))
        .Where(owner => !owner.Set.Rows.IsEmpty || !owner.Set.Errors.IsEmpty)
        .ToDictionary(owner => (StormColumns.Table, owner.Id), owner => owner.Set);

    private static IEnumerable<string> StationIds(GatheredGauge gauge) =>
        Lists.Split(gauge.Inputs.Text(GaugeColumns.StationIds) ?? "").Where(id => id.Length > 0).Distinct();
}

/// <summary>One gauge, and what has been read for it so far.</summary>
internal sealed class GatheredGauge(Entry entry)
{
    // A series in the wrong format has a fault in each of millions of rows.
    private const int ErrorsKept = 100;

    private readonly List<InputError> errors = [];
    private int errorCount;

    public string Id => entry.Id;

    public Row Inputs => entry.Inputs;

    public LocatedRows Maxima { get; } = new();

    public LocatedRows Storms { get; } = new();

    public SeriesReducer Series { get; } = new();

    public void Reject(InputError error)
    {
        if (++errorCount <= ErrorsKept)
        {
            errors.Add(error.At(entry.Origin));
        }
    }

    public Entry ToEntry()
    {
        RecordSet maxima = Maxima.ToRecordSet(AnnualMaximum.Faults, row =>
            (row.Get(AnnualMaximumColumns.Duration), row.Get(AnnualMaximumColumns.Year), row.Number(AnnualMaximumColumns.Depth),
                row.Has(AnnualMaximumColumns.Duration)));
        (ImmutableArray<Row> years, ImmutableArray<InputError> seriesErrors) = Series.Reduce();
        ImmutableArray<InputError> overflow = errorCount > ErrorsKept
            ? [new InputError(null, $"{errorCount - ErrorsKept} more errors", "none").At(new Origin(errors[^1].File ?? "", null))]
            : [];
        return entry with
        {
            Records = [.. entry.Records, .. maxima.Rows, .. years],
            Errors = [.. entry.Errors, .. maxima.Errors, .. errors, .. overflow, .. seriesErrors],
        };
    }
}
