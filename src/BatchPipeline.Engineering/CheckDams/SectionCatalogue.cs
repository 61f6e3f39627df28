using BatchPipeline.Engineering.Assessments;
using static BatchPipeline.Engineering.CheckDams.DamSources;

namespace BatchPipeline.Engineering.CheckDams;

internal sealed class SectionCatalogue(Step step)
{
    public const string ToeLabel = "Toe";
    public const string CrestStartLabel = "Crest, downstream edge";
    public const string CrestEndLabel = "Crest, upstream edge";
    public const string HeelLabel = "Heel";

    public Quantity BaseWidth { get; } = step.Value("body.base_width_m", "Base width", "L = a + m1 H + t + m2 H");

    public Quantity ClosureRatio { get; } = step.Value("body.closure_ratio", "Closure ratio", "K", Eq("3-40"));

    public Quantity Weight { get; } = step.Value(
        "body.weight_t_m", "Weight of the dam", "W = K γc (t + (m1 + m2) H / 2) H + γc a ta", Eq("3-39"));

    public Quantity SubmergedUnitWeight { get; } = step.Value(
        "deposit.submerged_unit_weight_t_m3", "Submerged unit weight of the deposit", "γ' = (Gs − 1) (1 − n)");

    public Quantity HeelHeight { get; } = step.Value(
        "deposit.heel_height_m", "Height of the full deposit above the heel", "z = H (1 + m2 tan β)", Eq("3-52"));

    public Quantity SeismicZone { get; } = step.Value("seismic.zone", "Seismic zone", source: Tab("3-9"));

    public Quantity SeismicCoefficient { get; } = step.Value("seismic.coefficient", "Horizontal seismic coefficient", "Kh", Eq("3-68"));

    public Quantity SeismicAngle { get; } = step.Value("seismic.angle_deg", "Seismic angle", "θ = atan(Kh / (1 − Kv))", Eq("3-61"));

    public Quantity PassiveResistance { get; } = step.Value(
        "foundation.passive_resistance_t_m",
        "Passive resistance at the shear key",
        "Pp = tan²(45° + atan(μ) / 2) (γ' + 1) (Nb + hp)² / 2",
        Eq("3-59, 3-84"));

    /// <summary>A polygon from the toe over the crest to the heel. The two corners of a toe slab have no label.</summary>
    public ExhibitLayout Outline { get; } = step.Exhibit(
        "body.outline", "Outline of the section", [("x_m", "From the toe"), ("y_m", "Above the base")],
        ToeLabel, CrestStartLabel, CrestEndLabel, HeelLabel);

    /// <summary>One row.</summary>
    public ExhibitLayout MiddleThird { get; } = step.Exhibit(
        "body.middle_third", "Middle third of the base", [("start_m", "Downstream end"), ("end_m", "Upstream end")]);
}
