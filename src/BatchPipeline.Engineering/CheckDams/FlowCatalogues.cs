using BatchPipeline.Engineering.Assessments;
using static BatchPipeline.Engineering.CheckDams.DamSources;

namespace BatchPipeline.Engineering.CheckDams;

internal sealed class FloodCatalogue(Step step)
{
    public Quantity PeakFlow { get; } = step.Value("peak_flow_m3_s", "Clear-water peak flow", "Qp");

    public Quantity DesignFlow { get; } = step.Value("design_flow_m3_s", "Design flow with sediment", "Qd = (1 + α) Qp", Eq("3-24"));

    public Quantity Depth { get; } = step.Value(
        "spillway.overflow_depth_m", "Overflow depth", "h: 0.354 (5 b0 + 4 Z h) h^1.5 = Qd", Eq("3-28"));

    public Quantity Freeboard { get; } = step.Value(
        "spillway.required_freeboard_m", "Required freeboard", "hf = 0.6 (Qd < 200); 0.8 (Qd ≤ 500); 1.0 (Qd > 500)", Tab("3-4"));

    public Quantity Capacity { get; } = step.Value(
        "spillway.capacity_m3_s", "Flow that fills the spillway", "W(hs) = 0.354 (5 b0 + 4 Z hs) hs^1.5", Eq("3-28"));

    public Quantity LoadDepth { get; } = step.Value("spillway.load_depth_m", "Overflow depth in the load cases: as designed, else h", "hL");

    public Quantity CriticalDepth { get; } = step.Value(
        "spillway.critical_depth_m", "Critical depth", "hc: g ((b0 + Z hc) hc)³ / (b0 + 2 Z hc) = W(hL)²", Tab("4-5"));

    public Quantity BrinkDepth { get; } = step.Value("spillway.brink_depth_m", "Depth at the brink", "hk = 0.715 hc", Tab("4-5"));

    public CheckRule CapacityCheck { get; } = step.Safety("spillway.capacity", "Spillway capacity", "h", "hs", "m", Sec("3.6"));
}

internal sealed class DebrisCatalogue(Step step)
{
    public Quantity EquilibriumConcentration { get; } = step.Value(
        "debris.equilibrium_concentration", "Equilibrium concentration", "Ce = tan β / ((Gs − 1) (tan φ − tan β))", Eq("3-32"));

    public Quantity Concentration { get; } = step.Value(
        "debris.concentration", "Concentration by volume", "Cd = min(max(Ce, 0.3), 0.9 Cm); Cm = 1 − n");

    public Quantity UnitWeight { get; } = step.Value(
        "debris.unit_weight_t_m3", "Unit weight of the debris flow", "γm = max(γw, 1 + (Gs − 1) Cd)", Eq("3-70"));

    public Quantity PeakFlow { get; } = step.Value("debris.peak_flow_m3_s", "Peak debris flow", "QD = Qp Cm / (Cm − Cd)", Eq("3-31"));

    public Quantity Depth { get; } = step.Value(
        "debris.depth_m", "Depth of the debris flow", "hD: A U = QD; A = (b0 + Z hD) hD", Eq("3-33"));

    public Quantity Velocity { get; } = step.Value(
        "debris.velocity_m_s", "Velocity of the debris flow", "U = (A / (b0 + 2 hD √(1 + Z²)))^(2/3) √(tan β) / nd", Eq("3-75"));

    public Quantity BoulderVelocity { get; } = step.Value(
        "debris.boulder_velocity_m_s",
        "Velocity of the boulder: Takahashi's with a mean grain size, else U",
        "Ub = 0.4 (k / ds) √(g sin β (Cd + (1 − Cd) / Gs) / (0.042 sin φ)) hD^1.5; k = (Cm / Cd)^(1/3) − 1 > 0.071",
        Eq("3-73"));

    public Quantity FluidForce { get; } = step.Value("debris.fluid_force_t_m", "Fluid impact", "Pf = Kf γm hD U² / g", Eq("3-69"));

    public Quantity BoulderForce { get; } = step.Value("debris.boulder_force_t", "Boulder impact", "Pd = 20.2 Ub^1.2 (D / 2)²", Eq("3-76"));

    public Quantity BoulderLoad { get; } = step.Value(
        "debris.boulder_load_t_m",
        "Boulder impact on one metre: over three bays of a comb, else over the spillway",
        "Pd / B; B = min(b0, 3 (b + bo))",
        Sec("3.8"));
}

internal sealed class RankingCatalogue(Step step)
{
    public Quantity CriticalFlow { get; } = step.Value("critical_peak_flow_m3_s", "Lowest peak flow at which a safety check fails", "Qc");

    public Quantity CriticalCheck { get; } = step.Value("critical_check", "Check that fails first");

    public Quantity ReturnPeriod { get; } = step.Value(
        "critical_return_period_years", "Return period of the critical flow", "T = T1 (T2 / T1)^((Qc − Q1) / (Q2 − Q1))");

    public Quantity ReturnPeriodBound { get; } = step.Value(
        "critical_return_period_bound", "Whether it is below, within or above the catchment's return periods");

    public Quantity RequiredSlope { get; } = step.Value(
        "required_upstream_slope", "Least upstream slope at which every load case passes", "m2 ∈ {0, 0.05, … 2}");
}
