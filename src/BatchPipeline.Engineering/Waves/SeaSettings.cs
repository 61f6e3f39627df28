using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Waves;

/// <summary>The settings that every harbour structure reads.</summary>
public static class SeaSettings
{
    /// <summary>Δ, which is added to every water level and is never random.</summary>
    public static readonly NumberColumn SeaLevelRise = new("sea_level_rise_m", "Rise of the sea, added to every design tide", 0, 3)
    { Symbol = "Δ", Default = 0 };
}
