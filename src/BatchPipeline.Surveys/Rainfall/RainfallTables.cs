using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Rainfall;
using BatchPipeline.Engineering.Runoff;

namespace BatchPipeline.Surveys.Rainfall;

/// <summary>Reads the tables whose rows belong to gauges: <c>annual_maxima</c>, <c>rainfall</c> and <c>storms</c>.</summary>
internal static class RainfallTables
{
    public static void Read(string folder, GaugeRegister gauges)
    {
        ReadMaxima(folder, gauges);
        foreach (string file in ReadingFiles(folder))
        {
            ReadReadings(folder, file, gauges);
        }

        ReadStorms(folder, gauges);
    }

    /// <summary>The table, and every file at any depth of the folder of that name, hidden ones apart.</summary>
    private static IEnumerable<string> ReadingFiles(string survey)
    {
        string name = ReadingColumns.Table.Name;
        string folder = Path.Combine(survey, name);
        string[] paths =
            Directory.Exists(folder) ? Directory.GetFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true }) : [];
        return paths.Select(path => Path.GetRelativePath(survey, path).Replace(Path.DirectorySeparatorChar, '/'))
            .Order(StringComparer.Ordinal)
            .Prepend($"{name}.csv");
    }

    private static void ReadMaxima(string folder, GaugeRegister gauges)
    {
        using var csv = CsvTable.Open(folder, AnnualMaximumColumns.Table);
        csv?.Require(AnnualMaximumColumns.GaugeId, AnnualMaximumColumns.Year, AnnualMaximumColumns.Depth);
        while (csv is not null && csv.Next())
        {
            List<InputError> errors = [];
            Row row = csv.ReadRow(errors);
            if (row.Text(AnnualMaximumColumns.GaugeId) is { } id)
            {
                GatheredGauge gauge = gauges.Find(id, csv.Origin);
                gauge.Maxima.Add(id == gauge.Id ? row : row.With(AnnualMaximumColumns.GaugeId, gauge.Id), csv.Origin, errors);
            }
            else
            {
                gauges.Problems.AddRange(errors);
            }
        }
    }

    private static void ReadStorms(string folder, GaugeRegister gauges)
    {
        using var csv = CsvTable.Open(folder, StormColumns.Table);
        csv?.Require(StormColumns.Storm, StormColumns.Hour, StormColumns.Depth);
        while (csv is not null && csv.Next())
        {
            List<InputError> errors = [];
            Row row = csv.ReadRow(errors);
            LocatedRows owner = row.Text(StormColumns.GaugeId) is { } id ? gauges.Find(id, csv.Origin).Storms : gauges.SurveyWideStorms;
            owner.Add(row, csv.Origin, errors);
        }
    }

    private static void ReadReadings(string folder, string file, GaugeRegister gauges)
    {
        // A file that cannot be read belongs to no known gauge, so it is the survey's problem and the other files are still read.
        try
        {
            using var csv = CsvTable.Open(folder, ReadingColumns.Table, file);
            csv?.Require(ReadingColumns.Table.Columns);
            while (csv is not null && csv.Next())
            {
                if (csv.Span(ReadingColumns.GaugeId.Name) is { IsEmpty: false } id)
                {
                    ReadReading(csv, gauges.Find(id, csv.Origin));
                }
                else
                {
                    gauges.Problems.Add(new InputError(ReadingColumns.GaugeId.Name, "", "the id of a gauge").At(csv.Origin));
                }
            }
        }
        catch (SurveyException unreadable)
        {
            gauges.Problems.AddRange(unreadable.Errors);
        }
    }

    private static void ReadReading(CsvTable csv, GatheredGauge gauge)
    {
        ReadOnlySpan<char> timeText = csv.Span(ReadingColumns.Time.Name);
        var time = ReadingTime.Parse(timeText);
        if (time is null)
        {
            gauge.Reject(new InputError(ReadingColumns.Time.Name, timeText.ToString(), ReadingTime.Expected).At(csv.Origin));
        }

        ReadOnlySpan<char> depthText = csv.Span(ReadingColumns.Depth.Name);
        double? depthMm = depthText is "T" or "t" ? 0 : Cells.Number(depthText);
        if (!depthText.IsEmpty && !(depthMm is { } number && ReadingColumns.Depth.Allows(number)))
        {
            string expected = $"{ReadingColumns.Depth.Expected}, T for a trace, or nothing";
            gauge.Reject(new InputError(ReadingColumns.Depth.Name, depthText.ToString(), expected).At(csv.Origin));
        }
        else if (time is var (date, hour) && depthMm is { } measuredMm and >= 0)
        {
            gauge.Series.Add(date, hour, Math.Abs(measuredMm), csv.Origin); // "-0.0" is dry
        }
    }
}
