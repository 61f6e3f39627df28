using BatchPipeline.Engineering.Assessments;
using static BatchPipeline.Engineering.CheckDams.DamSources;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The declarations of one load case. Those of the earthquake are null in the other cases.</summary>
internal sealed class CaseCatalogue(Step step, LoadCase loadCase)
{
    private const string Coefficient =
        "cos²(φ − ε − θ) / (cos θ cos²ε cos(d + ε + θ) (1 + √max(0, sin(φ + d) sin(φ − i − θ) / (cos(d + ε + θ) cos(ε − i))))²)";

    private const string StaticCoefficient =
        "cos²(φ − ε) / (cos²ε cos(d + ε) (1 + √(sin(φ + d) sin(φ − i) / (cos(d + ε) cos(ε − i))))²)";

    private readonly ImmutableArray<CheckRule> checks = [.. Stability.Checks.Select(check => Declare(step, loadCase.Key, check))];

    public Quantity ActiveCoefficient { get; } = step.Value(
        $"{loadCase.Key}.active_coefficient", "Active earth pressure coefficient", $"Ka = {StaticCoefficient}", Eq("3-47, 3-55"));

    public Quantity? SeismicActiveCoefficient { get; } = loadCase.Event != LoadEvent.Earthquake ? null : step.Value(
        $"{loadCase.Key}.seismic_active_coefficient", "Active coefficient in the earthquake", $"Kae = {Coefficient}", Eq("3-61"));

    public Quantity WaterThrust { get; } = step.Value(
        $"{loadCase.Key}.water_thrust_t_m",
        "Water thrust",
        loadCase.Event switch
        {
            LoadEvent.Earthquake => "γw zw² / 2",
            LoadEvent.Flood => "γw zw² / 2 + γw hL zw",
            _ => "γw (z + hD)² / 2",
        },
        Eq("3-42"));

    public Quantity EarthThrust { get; } = step.Value(
        $"{loadCase.Key}.earth_thrust_t_m",
        "Earth thrust, downstream",
        loadCase.Event switch
        {
            LoadEvent.Earthquake => "max(Ka, Kae (1 − Kv)) γ' ze² cos(d + ε) / 2",
            LoadEvent.Flood => "Ka γ' ze² cos(d + ε) / 2",
            _ => "Ka (γ' z² / 2 + q z + q hD / 2) cos i; q = (γm − γw) hD",
        },
        Eq(loadCase.Event == LoadEvent.Earthquake ? "3-60, 3-62" : "3-44, 3-52"));

    public Quantity? Inertia { get; } = loadCase.Event != LoadEvent.Earthquake ? null : step.Value(
        $"{loadCase.Key}.dam_inertia_t_m", "Inertia of the dam", "Kh W", Eq("3-68"));

    public Quantity Uplift { get; } = step.Value(
        $"{loadCase.Key}.uplift_t_m",
        "Uplift",
        loadCase.Event switch
        {
            LoadEvent.Earthquake => "CB zw L / 2",
            LoadEvent.Flood => "CB (zw + hL + df) L / 2",
            _ => "CB (z + hD) L / 2",
        },
        Eq("3-65, 3-66"));

    public Quantity VerticalForce { get; } = step.Value($"{loadCase.Key}.vertical_force_t_m", "Sum of the downward forces", "Rv = Σ Fv");

    public Quantity HorizontalForce { get; } = step.Value(
        $"{loadCase.Key}.horizontal_force_t_m", "Sum of the downstream forces", "Rh = Σ Fh");

    public Quantity ResistingMoment { get; } = step.Value(
        $"{loadCase.Key}.resisting_moment_tm_m", "Resisting moment about the toe", "Mr = Σ max(Fv, 0) x");

    public Quantity OverturningMoment { get; } = step.Value(
        $"{loadCase.Key}.overturning_moment_tm_m", "Overturning moment about the toe", "Mo = Σ Fh y + Σ max(−Fv, 0) x");

    public Quantity OverturningFactor { get; } = step.Value(
        $"{loadCase.Key}.overturning_factor", "Factor of safety against overturning", "Mr / Mo", Eq("3-77"));

    public Quantity SlidingFactor { get; } = step.Value(
        $"{loadCase.Key}.sliding_factor", "Factor of safety against sliding", "(μ max(Rv, 0) + Pp) / Rh", Eq("3-81, 3-83"));

    public Quantity Resultant { get; } = step.Value($"{loadCase.Key}.resultant_m", "Resultant, from the toe", "xr = (Mr − Mo) / Rv");

    public Quantity Eccentricity { get; } = step.Value(
        $"{loadCase.Key}.eccentricity_m", "Eccentricity, towards the toe", "e = L / 2 − xr", Eq("3-79"));

    public Quantity ToePressure { get; } = step.Value(
        $"{loadCase.Key}.toe_pressure_t_m2",
        "Pressure under the toe",
        "p1 = Rv (1 + 6 e / L) / L (|e| ≤ L / 6); 2 Rv / (3 xr) (e > L / 6); 0 (e < −L / 6)",
        Eq("3-85, 3-86"));

    public Quantity HeelPressure { get; } = step.Value(
        $"{loadCase.Key}.heel_pressure_t_m2",
        "Pressure under the heel",
        "p2 = Rv (1 − 6 e / L) / L (|e| ≤ L / 6); 0 (e > L / 6); 2 Rv / (3 (L − xr)) (e < −L / 6)",
        Eq("3-85, 3-86"));

    /// <summary>A row for each force that is not zero. A component that a force lacks is NaN, and so is its arm.</summary>
    public ExhibitLayout Forces { get; } = step.Exhibit(
        $"{loadCase.Key}.forces",
        "Forces and arms",
        [("downward_t_m", "Downward force Fv"), ("x_m", "Arm x"), ("downstream_t_m", "Downstream force Fh"), ("y_m", "Arm y")],
        ForceLabels.Of(loadCase.Event));

    /// <summary>One row. The deposit's surface runs from (deposit_x_m, deposit_m) on the face to (L, heel_deposit_m).</summary>
    public ExhibitLayout Levels { get; } = step.Exhibit(
        $"{loadCase.Key}.levels",
        "Levels above the base",
        [
            ("deposit_x_m", "Edge of the deposit, from the toe"), ("deposit_m", "Deposit at the face zf"),
            ("heel_deposit_m", "Deposit at the heel z"), ("water_m", "Still water zw"), ("surface_m", "Surface of the flow at the heel"),
        ]);

    public CheckRule this[StabilityCheck check] => checks[(int)check];

    public static string NoteOn(LoadCase loadCase) =>
        (loadCase.IsFilled ? "The deposit rises from the crest at i = β. " : "The deposit is level (i = 0) at Hs. ")
        + (loadCase.Event == LoadEvent.Debris
            ? "Its thrust is Rankine's, on the vertical through the heel: ε = 0, d = i."
            : "Rankine's thrust acts on the vertical through the heel: ε = 0, d = i, ze = z. "
                + "Coulomb's acts on the face: ε = atan m2, d = δ, ze = zf.");

    private static CheckRule Declare(Step step, string key, StabilityCheck check) => check switch
    {
        StabilityCheck.Overturning => step.Safety($"{key}.overturning", "Overturning", "Fo", "Mr / Mo", "", Eq("3-77")),
        StabilityCheck.MiddleThird => step.Safety($"{key}.middle_third", "Resultant in the middle third", "|e|", "L / 6", "m", Eq("3-79")),
        StabilityCheck.Sliding => step.Safety($"{key}.sliding", "Sliding", "Fs", "(μ max(Rv, 0) + Pp) / Rh", "", Eq("3-81")),
        StabilityCheck.Bearing => step.Safety($"{key}.bearing", "Bearing", "max(p1, p2)", "qa", "t/m²", Tab("3-13")),
        StabilityCheck.ConcreteStress => step.Safety(
            $"{key}.concrete_stress", "Compression in the concrete", "max(p1, p2) / K", "3 fc", "t/m²", Tab("3-12")),
        _ => step.Safety($"{key}.concrete_shear", "Shear in the concrete", "Rh / (K (L − a))", "2.9 √fc", "t/m²", Tab("3-12")),
    };
}
