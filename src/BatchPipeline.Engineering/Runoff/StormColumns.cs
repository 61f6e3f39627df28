using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Runoff;

/// <summary>The columns of the table <c>storms</c>, whose storms shape the design hyetograph.</summary>
internal static class StormColumns
{
    /// <summary>The table.</summary>
    public static readonly Table Table = new("storms", "one hour of a recorded storm", "暴雨", "暴雨事件", "豪雨");

    /// <summary>The gauge; empty for a storm that serves the whole survey.</summary>
    public static readonly TextColumn GaugeId = Table.Add(
        new TextColumn("gauge_id", "Id of the gauge; empty for a storm that serves the whole survey") { Aliases = ["雨量站編號"] });

    /// <summary>The storm's name.</summary>
    public static readonly TextColumn Storm = Table.Add(
        new TextColumn("storm", "Name of the storm") { IsRequired = true, Aliases = ["暴雨事件"] });

    /// <summary>The hour of the storm.</summary>
    public static readonly NumberColumn Hour = Table.Add(
        new NumberColumn("hour", "Hour of the storm; an hour left out is dry", 1, 240)
        { IsRequired = true, IsWhole = true, Aliases = ["時序"] });

    /// <summary>The depth of that hour.</summary>
    public static readonly NumberColumn Depth = Table.Add(
        new NumberColumn("depth_mm", "Depth of that hour", 0, 300) { IsRequired = true, Aliases = ["時雨量"] });
}
