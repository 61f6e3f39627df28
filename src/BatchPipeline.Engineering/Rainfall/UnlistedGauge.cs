using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>The record by which a reader marks a gauge that other tables name but the table of gauges does not list.</summary>
internal static class UnlistedGauge
{
    public static readonly Table Table = new("unlisted_gauge", "a gauge that the table of gauges does not list");

    public static readonly Row Mark = new(Table);
}
