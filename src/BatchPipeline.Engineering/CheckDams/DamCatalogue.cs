using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>All that a check dam's assessment can report, in the order of its calculation sheet.</summary>
internal static class DamCatalogue
{
    public static readonly Catalogue All = new();

    public static readonly FloodCatalogue Flood = new(All.Step(
        "Flood over the spillway",
        "The openings are taken as blocked. Where the spillway is overtopped, its sides are extended upward."));

    public static readonly DebrisCatalogue Debris = new(All.Step(
        "Debris flow", "A figure given as designed replaces its formula, with no floor or cap, and what follows is computed from it."));

    public static readonly SectionCatalogue Section = new(All.Step(
        "Section, deposit and earthquake",
        "One metre of the spillway section is checked. x runs upstream from the toe and y up from the base. "
        + "The openings lighten the dam but not its loads."));

    private static readonly ImmutableArray<CaseCatalogue> Cases =
        [.. LoadCase.All.Select(loadCase => new CaseCatalogue(All.Step(loadCase.Title, CaseCatalogue.NoteOn(loadCase)), loadCase))];

    public static readonly ColumnCatalogue Column = new(All.Step(
        "Columns under debris", "One column takes the whole boulder at its top. Steel members are not checked."));

    public static readonly WingCatalogue Wing = new(All.Step(
        "Wings",
        "One metre of wing takes the whole boulder. Ab, Ob and Db are a bar's area, perimeter and diameter in millimetres. "
        + "fs, τb and τc are the allowable stresses of steel, bond and shear, raised by half for impact."));

    public static readonly RuleCatalogue Rules = new(All.Step(
        "Proportioning rules",
        "These rules are advisory. Where the handbook gives a range, its lenient end is the limit. The design stone Dk is D with debris "
        + "flows, else Ds. f is 2 for a slit or comb, 1 for a grid and 1.5 for a grid in a series. The fall F is H − Nb + h."));

    public static readonly RankingCatalogue Ranking = new(All.Step(
        "Margin and remedy",
        "These figures go beyond the handbook. The critical flow leaves out the earthquake cases and the as-designed depths and velocity, "
        + "so a dam that fails can have a high one."));

    public static readonly WarningRule ConcentrationCapped = All.Warning(
        "concentration_capped",
        "The deposit is so steep that the equilibrium concentration is {0}. It is capped at {1}, and the debris flow may be larger.");

    public static readonly WarningRule CoulombNotApplicable = All.Warning(
        "coulomb_not_applicable", "The upstream face is too flat for Coulomb's theory (δ + ε + θ > 75°), so Rankine's is used.");

    public static readonly WarningRule DebrisVelocityHigh = All.Warning(
        "debris_velocity_high", "The debris flow's velocity of {0} m/s is over 20 m/s. Check its roughness and grain size.");

    public static readonly WarningRule FrictionAboveTable = All.Warning(
        "friction_above_table", "The friction coefficient of {0} is above {1}, the most that the handbook gives for this foundation.");

    public static readonly WarningRule GridWeightAssumed = All.Warning(
        "grid_weight_assumed", "This grid dam has no closure ratio or opening area, so it is weighed as solid concrete.");

    public static readonly WarningRule SeismicWedgeUnstable = All.Warning(
        "seismic_wedge_unstable", "The deposit's own slope would slide in the earthquake (β + θ > φ), so its thrust is uncertain.");

    public static readonly WarningRule SeismicZoneUnknown = All.Warning(
        "seismic_zone_unknown", "The table of seismic zones has no row for {0}, so zone {1} is assumed.");

    public static readonly WarningRule TakahashiOutOfRange = All.Warning(
        "takahashi_out_of_range", "The debris flow is too dense for Takahashi's formula, so the boulder moves at Manning's velocity.");

    public static CaseCatalogue Of(LoadCase loadCase) => Cases[LoadCase.All.IndexOf(loadCase, 0, ReferenceEqualityComparer.Instance)];
}
