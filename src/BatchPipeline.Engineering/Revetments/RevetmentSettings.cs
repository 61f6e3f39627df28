using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Revetments;

/// <summary>The settings of the checks on a liner's cover.</summary>
public static class RevetmentSettings
{
    /// <summary>Global factor of safety required of a liner's cover.</summary>
    public static readonly NumberColumn SafetyFactor = new(
        "liner_safety_factor", "Global factor of safety required of a liner's cover", 1, 3)
    { Symbol = "f", Default = 1.2 };

    /// <summary>Where the partial factors come from.</summary>
    public static readonly WordColumn<PartialFactorSource> PartialFactors = new(
        "liner_partial_factors", "Whether a cover's partial factors are as printed or derived from the target index",
        new("printed", PartialFactorSource.Printed), new("derived", PartialFactorSource.Derived))
    { Default = "printed" };

    /// <summary>Target reliability index of a liner's cover.</summary>
    public static readonly NumberColumn TargetIndex = new(
        "liner_target_index", "Target reliability index of a liner's cover", 1, 4)
    { Symbol = "βT", Default = 2.4 };

    /// <summary>Coefficient of variation of a cover's resistance.</summary>
    public static readonly NumberColumn ResistanceCov = new(
        "liner_resistance_cov", "Coefficient of variation of a cover's resistance", 0.05, 0.3)
    { Symbol = "VR", Default = 0.2, Notation = Notation.Ratio };
}
