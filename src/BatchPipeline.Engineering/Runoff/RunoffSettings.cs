using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Runoff;

/// <summary>The settings of the runoff calculation, besides the return period and the climate factor.</summary>
public static class RunoffSettings
{
    /// <summary>Whether a record that exceeds a published curve raises the peak (true), or is only reported.</summary>
    public static readonly WordColumn<bool> RainfallUpdate = new(
        "rainfall_update", "Whether a record that exceeds a published curve raises the peak", new("raise", true), new("report", false))
    { Default = "raise" };

    /// <summary>The exponent of Mononobe's formula.</summary>
    public static readonly NumberColumn MononobeExponent = new("mononobe_exponent", "Exponent of Mononobe's formula", 0.33, 0.77)
    { Symbol = "cm", Default = 0.506 };

    /// <summary>Whether recorded storms are averaged rank by rank (true), or hour by hour as in the handbook.</summary>
    public static readonly WordColumn<bool> Hyetograph = new(
        "hyetograph", "Whether recorded storms are averaged hour by hour or rank by rank", new("handbook", false), new("ranked", true))
    { Default = "handbook" };

    /// <summary>The constant loss that the unit hydrograph method deducts.</summary>
    public static readonly NumberColumn Loss = new("loss_mm_h", "Constant loss, deducted by the unit hydrograph method only", 0, 20)
    { Symbol = "φ", Default = 0 };
}
