using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>All that the analysis needs of one year of readings. It counts no readings, so most new ones leave it as it was.</summary>
/// <param name="Year">The calendar year.</param>
/// <param name="DayMm">The largest daily reading, or the largest sum of 24 consecutive hourly ones.</param>
/// <param name="HourMm">The largest hourly reading; null for a daily year.</param>
/// <param name="IsComplete">Whether nine tenths of the rainy season were read.</param>
/// <param name="HasConflict">Whether two readings for one time differ.</param>
internal sealed record SeriesYear(int Year, double DayMm, double? HourMm, bool IsComplete, bool HasConflict)
{
    /// <summary>The table in which such years travel among a gauge's records. No survey has it.</summary>
    public static readonly Table Table = new("series_years", "one year of a gauge's readings");

    private static readonly NumberColumn YearColumn = Table.Add(
        new NumberColumn("year", "Calendar year", AnnualMaximumColumns.FirstYear, AnnualMaximumColumns.LastYear)
        { IsRequired = true, IsWhole = true });

    private static readonly NumberColumn Day = Table.Add(
        new NumberColumn("day_mm", "Largest depth of a day or of 24 hours", 0, AnnualMaximumColumns.DayH * ReadingColumns.MaxHourlyMm)
        { IsRequired = true });

    private static readonly NumberColumn Hour = Table.Add(
        new NumberColumn("hour_mm", "Largest depth of an hour", 0, ReadingColumns.MaxHourlyMm));

    private static readonly WordColumn<bool> Complete = Table.Add(
        new WordColumn<bool>("complete", "Whether nine tenths of the rainy season were read", Word.YesNo) { IsRequired = true });

    private static readonly WordColumn<bool> Conflict = Table.Add(
        new WordColumn<bool>("conflicting", "Whether two readings for one time differ", Word.YesNo) { IsRequired = true });

    public static SeriesYear From(Row row) =>
        new((int)row.Get(YearColumn), row.Get(Day), row.Number(Hour), row.Get(Complete), row.Get(Conflict));

    public Row ToRow() => new(Table, [Year, DayMm, HourMm, Complete.Write(IsComplete), Conflict.Write(HasConflict)]);

    /// <summary>The year's maximum over a duration; null if the readings give none, or next to no rain.</summary>
    public double? MaximumMm(int durationH, double fixedDayFactor)
    {
        double? depthMm = durationH switch
        {
            1 => HourMm,
            AnnualMaximumColumns.DayH => HourMm is null ? Math.Round(DayMm * fixedDayFactor, 6) : DayMm,
            _ => null,
        };
        return depthMm >= AnnualMaximumColumns.Depth.Min ? depthMm : null;
    }
}
