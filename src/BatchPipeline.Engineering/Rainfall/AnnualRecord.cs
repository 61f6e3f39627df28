using BatchPipeline.Engineering.Inputs;
using MathNet.Numerics.Statistics;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>One row of <c>annual_maxima</c>. A depth of null or 0 is a missing year.</summary>
internal readonly record struct AnnualMaximum(int Year, int DurationH, double? DepthMm)
{
    public static AnnualMaximum From(Row row) => new(
        (int)row.Get(AnnualMaximumColumns.Year), (int)row.Get(AnnualMaximumColumns.Duration), row.Number(AnnualMaximumColumns.Depth));

    /// <summary>What is wrong with one gauge's rows beyond their cells' ranges, each fault with the index of its row.</summary>
    public static IEnumerable<(int Index, InputError Error)> Faults(IEnumerable<Row> rows)
    {
        Dictionary<(int, int), double> firstDepthsMm = [];
        foreach ((int index, (int year, int durationH, double? given)) in rows.Select(From).Index())
        {
            if (given is not ({ } depthMm and > 0))
            {
                continue;
            }

            double limitMm = ReadingColumns.MaxHourlyMm * durationH;
            InputError Fault(string expected) => new(AnnualMaximumColumns.Depth.Name, ((Datum)depthMm).ToString(), expected);
            if (depthMm > limitMm)
            {
                yield return (index, Fault($"at most {(Datum)limitMm} mm in {durationH} h"));
            }
            else if (!firstDepthsMm.TryAdd((year, durationH), depthMm) && firstDepthsMm[(year, durationH)] is var first && first != depthMm)
            {
                yield return (index, Fault($"one {durationH}-hour maximum for {year}, but another row has {(Datum)first} mm"));
            }
        }
    }
}

/// <summary>A gauge's maxima of one duration, year by year.</summary>
internal static class AnnualRecord
{
    /// <summary>Joins the maxima that were entered with those of the readings.</summary>
    /// <remarks>
    /// An incomplete year's maximum is only a lower bound. It is kept where it exceeds the median of the other years, so that a typhoon
    /// counts in the year that it falls or knocks out the gauge.
    /// </remarks>
    public static SortedList<int, double> Of(
        int durationH, ImmutableArray<AnnualMaximum> maxima, ImmutableArray<SeriesYear> series, double fixedDayFactor)
    {
        SortedList<int, double> depthsMm = [];
        foreach (AnnualMaximum maximum in maxima)
        {
            if (maximum.DurationH == durationH && maximum.DepthMm is { } depthMm and > 0)
            {
                depthsMm[maximum.Year] = depthMm;
            }
        }

        List<(int Year, double DepthMm)> incomplete = [];
        foreach (SeriesYear year in series)
        {
            if (year.MaximumMm(durationH, fixedDayFactor) is not { } depthMm)
            {
                continue;
            }

            if (depthsMm.TryGetValue(year.Year, out double enteredMm) || year.IsComplete)
            {
                depthsMm[year.Year] = Math.Max(enteredMm, depthMm);
            }
            else
            {
                incomplete.Add((year.Year, depthMm));
            }
        }

        double medianMm = depthsMm.Count > 0 ? depthsMm.Values.Median() : double.PositiveInfinity;
        foreach ((int year, double depthMm) in incomplete.Where(each => each.DepthMm > medianMm))
        {
            depthsMm.Add(year, depthMm);
        }

        return depthsMm;
    }
}
