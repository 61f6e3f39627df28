using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>Reduces one gauge's daily or hourly readings, in any order and from any number of files, to a row for each year.</summary>
/// <remarks>
/// To find a repeated time it must remember each depth, but nothing more: 2 KB for a daily year and 35 KB for an hourly one, however
/// often the readings are repeated.
/// </remarks>
internal sealed class SeriesReducer
{
    private readonly SortedList<int, YearOfReadings> years = [];
    private readonly Dictionary<(int Year, double DepthMm), Origin> atNewYear = [];
    private YearOfReadings? latest;

    /// <summary>
    /// Takes one reading. A trace is 0 mm; a reading that is missing, or is included in a later one, is not added at all.
    /// </summary>
    /// <param name="date">The date, from 1880 to 2200.</param>
    /// <param name="hour">The hour from 0 to 24, 24 being the next date's 0; null where the date stands alone.</param>
    /// <param name="depthMm">From 0 to 2000.</param>
    /// <param name="origin">Where it was read, in case its year proves it wrong.</param>
    public void Add(DateOnly date, int? hour, double depthMm, Origin origin)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(depthMm);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(depthMm, ReadingColumns.Depth.Max);
        if (hour == AnnualMaximumColumns.DayH)
        {
            (date, hour) = (date.AddDays(1), 0);
        }

        if (hour == 0 && date.DayOfYear == 1)
        {
            atNewYear.TryAdd((date.Year, depthMm), origin);
        }
        else
        {
            YearOf(date.Year).Add(date, hour, depthMm, origin);
        }
    }

    /// <summary>The rows of <see cref="SeriesYear.Table"/>, in order, and the faults that only a whole year shows.</summary>
    public (ImmutableArray<Row> Years, ImmutableArray<InputError> Errors) Reduce()
    {
        foreach (((int year, double depthMm), Origin origin) in atNewYear.OrderByDescending(reading => reading.Key.Year))
        {
            // Hour 24 of 31 December opens the next year only if that year's hours follow. Alone, it closes the year that it ends.
            bool endsOldYear = years.GetValueOrDefault(year - 1) is { IsHourly: true }
                && years.GetValueOrDefault(year) is null or { IsHourly: false, HasDateWithoutHour: true };
            YearOf(endsOldYear ? year - 1 : year).Add(new DateOnly(year, 1, 1), 0, depthMm, origin);
        }

        return ([.. years.Values.Select(year => year.Reduce().ToRow())], [.. years.Values.SelectMany(year => year.Errors())]);
    }

    private YearOfReadings YearOf(int year)
    {
        if (latest?.Year != year && !years.TryGetValue(year, out latest))
        {
            years.Add(year, latest = new YearOfReadings(year));
        }

        return latest;
    }
}
