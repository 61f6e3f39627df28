using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The settings of check dams. Each factor defaults to the low end of the handbook's range (eqs. 3-77 and 3-81).</summary>
public static class CheckDamSettings
{
    /// <summary>Applies where a dam states no factor of its own.</summary>
    public static readonly NumberColumn OverturningFactor = new(
        "dam_overturning_factor", "Factor of safety required of a check dam against overturning", 1, 3)
    { Default = 1.1 };

    /// <summary>Applies where a dam of up to 10 m states no factor of its own.</summary>
    public static readonly NumberColumn SlidingFactor = new(
        "dam_sliding_factor", "Factor of safety required of a check dam of up to 10 m against sliding", 1, 3)
    { Default = 1.1 };

    /// <summary>Applies where a dam of over 10 m states no factor of its own.</summary>
    public static readonly NumberColumn SlidingFactorHigh = new(
        "dam_sliding_factor_high", "Factor of safety required of a check dam of over 10 m against sliding", 1, 3)
    { Default = 1.15 };

    /// <summary>Applies where a dam states no coefficient, zone or known county.</summary>
    public static readonly WordColumn<SeismicZone> SeismicZone = new(
        "dam_seismic_zone", "Seismic zone of a check dam whose own is not known", DamWords.Zones)
    { Default = "A" };
}
