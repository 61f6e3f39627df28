using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>The columns of the table <c>rainfall</c>. Its rows are reduced to annual maxima as they are read.</summary>
internal static class ReadingColumns
{
    internal const double MaxHourlyMm = 300;

    /// <summary>The table.</summary>
    public static readonly Table Table = new("rainfall", "one gauge's daily or hourly reading", "雨量", "降雨量", "降水量");

    /// <summary>The gauge.</summary>
    public static readonly TextColumn GaugeId = Table.Add(
        new TextColumn("gauge_id", "Id of the gauge, or one of its station ids") { IsRequired = true, Aliases = ["雨量站編號"] });

    /// <summary>The date, and the hour of an hourly reading.</summary>
    public static readonly TextColumn Time = Table.Add(
        new TextColumn("time", "Year-month-day, with a whole hour if the readings are hourly")
        { IsRequired = true, Aliases = ["時間", "日期"] });

    /// <summary>The depth of the day or hour.</summary>
    public static readonly NumberColumn Depth = Table.Add(
        new NumberColumn("depth_mm", "Depth of the day, or up to 300 mm of the hour; empty or negative is missing, T a trace", -99999, 2000)
        { Aliases = ["雨量"] });
}
