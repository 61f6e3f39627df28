using BatchPipeline.Engineering.Assessments;
using static BatchPipeline.Engineering.CheckDams.DamSources;

namespace BatchPipeline.Engineering.CheckDams;

internal sealed class ColumnCatalogue(Step step)
{
    public Quantity WaterThrust { get; } = step.Value(
        "column.water_thrust_t", "Water thrust on a column", "Cw = b γw Hm² / 2; Hm = max(0, Hc − D / 2)", Eq("3-87"));

    public Quantity EarthThrust { get; } = step.Value(
        "column.earth_thrust_t", "Earth thrust on a column", "Cs = b tan²(45° − φ / 2) (γ' Hm² / 2 + q Hm + q hD / 2)", Eq("3-87"));

    public Quantity Moment { get; } = step.Value(
        "column.moment_tm", "Moment at a column's foot", "M = Pd Hc + (Cw + Cs) Hm / 3", Eq("3-87"));

    public Quantity PlainMomentCapacity { get; } = step.Value(
        "column.plain_moment_capacity_tm", "Moment that plain concrete carries", "Mn = 1.22 √fc b tc²", Eq("3-88"));

    public Quantity PlainShearCapacity { get; } = step.Value(
        "column.plain_shear_capacity_t", "Shear that plain concrete carries", "Vn = 1.925 √fc b tc", Eq("3-89"));

    public Quantity RequiredDepth { get; } = step.Value(
        "column.required_depth_m", "Required effective depth", "Pd / (2.915 √fc b)", Eq("3-90"));

    public Quantity RequiredSteel { get; } = step.Value(
        "column.required_steel_mm2", "Required steel", "9810 M / (fs (7/8) (tc − c))", Eq("3-91"));

    public CheckRule Shear { get; } = step.Safety(
        "column.shear", "Shear in a column", "Pd", "max(Vn, 2.915 √fc b (tc − c) [N > 0])", "t", Eq("3-89, 3-90"));

    public CheckRule Bending { get; } = step.Safety(
        "column.bending", "Bending of a column", "M", "max(Mn, N Ab fs (7/8) (tc − c) / 9810)", "t·m", Eq("3-88, 3-91"));
}

internal sealed class WingCatalogue(Step step)
{
    public Quantity Moment { get; } = step.Value(
        "wing.moment_tm_m", "Moment at the wing's foot", "Mw = Pd max(hD − D / 2, hD / 2) + Pf hD / 2", Eq("3-93"));

    public Quantity ShearForce { get; } = step.Value("wing.shear_force_t_m", "Shear at the wing's foot", "Sw = Pd + Pf", Eq("3-98"));

    public Quantity Superelevation { get; } = step.Value(
        "wing.superelevation_m", "Rise at the outer bank", "Δh = 2.3 max(Qd / ((b0 + Z h) h), U)² log10(R2 / R1) / g", Eq("3-92"));

    public CheckRule Reinforcement { get; } = step.Safety(
        "wing.reinforcement", "Steel in the wing", "9.81×10⁶ Mw / (fs 875 (tw − c))", "Ab / s", "mm²/m", Eq("3-94, 3-95, 3-96"));

    public CheckRule Bond { get; } = step.Safety(
        "wing.bond", "Bond of the wing's bars", "9810 Sw s / (Ob 875 (tw − c))", "τb", "N/mm²", Eq("3-97, 3-99"));

    public CheckRule Shear { get; } = step.Safety(
        "wing.shear", "Shear in the wing", "9.81 Sw / (875 (tw − c))", "τc", "N/mm²", Eq("3-100"));

    public CheckRule Anchorage { get; } = step.Safety(
        "wing.anchorage", "Anchorage of the wing's bars", "max(20, fs / (4 τb)) Db / 1000", "La", "m", Eq("3-101"));
}
