namespace BatchPipeline.Engineering.CheckDams;

/// <summary>A wing of the dam (§3.9). Its checks put the whole boulder on one metre; each is null where a dimension is unknown.</summary>
internal sealed record Wing(double HeightM, double StrengthKgfCm2)
{
    private const double NewtonsPerTonne = 9810;

    private readonly double bondNMm2 = ImpactStress.BondNMm2(StrengthKgfCm2);
    private readonly double shearNMm2 = ImpactStress.ShearNMm2(StrengthKgfCm2);

    /// <summary>tw − c.</summary>
    public double? EffectiveDepthM { get; init; }

    public WingBars? Bars { get; init; }

    /// <summary>R2 / R1 where the dam stands on a bend.</summary>
    public double? BendRatio { get; init; }

    // j
    private double? LeverArmMm => 875 * EffectiveDepthM;

    /// <summary>Eqs. 3-93 and 3-98. The boulder rides at the surface, or at mid-depth of a flow that is shallower than itself.</summary>
    public static WingLoad LoadFrom(Debris debris, in Surge surge)
    {
        double boulderHeightM = Math.Max(surge.DepthM - debris.BoulderDiameterM / 2, surge.DepthM / 2);
        double momentTmM = surge.BoulderForceT * boulderHeightM + surge.FluidForceTM * surge.DepthM / 2;
        return new WingLoad(momentTmM, surge.BoulderForceT + surge.FluidForceTM);
    }

    /// <summary>Δh, the rise at the outer bank (eq. 3-92); null on a straight reach.</summary>
    public double? SuperelevationM(Spillway spillway, in Flows flows)
    {
        double floodVelocityMS = flows.Flood.DepthM > 0 ? flows.Flood.DesignFlowM3S / spillway.AreaM2(flows.Flood.DepthM) : 0;
        double velocityMS = Math.Max(floodVelocityMS, flows.Surge.VelocityMS);
        return BendRatio is { } ratio ? 2.3 * velocityMS * velocityMS * Math.Log10(ratio) / CheckDam.GravityMS2 : null;
    }

    /// <summary>Steel needed and provided, in mm²/m (eqs. 3-94 to 3-96).</summary>
    public Limit? Reinforcement(in WingLoad load) => LeverArmMm is { } armMm && Bars is { SpacingM: { } spacingM } bars
        ? new Limit(1000 * NewtonsPerTonne * load.MomentTmM / (ImpactStress.SteelNMm2(bars.Grade) * armMm), bars.Size.AreaMm2 / spacingM)
        : null;

    /// <summary>Bond stress, in N/mm² (eqs. 3-97 and 3-99).</summary>
    public Limit? Bond(in WingLoad load) => LeverArmMm is { } armMm && Bars is { SpacingM: { } spacingM } bars
        ? new Limit(NewtonsPerTonne * load.ShearTM * spacingM / (bars.Size.PerimeterMm * armMm), bondNMm2)
        : null;

    /// <summary>Shear stress, in N/mm² (eq. 3-100).</summary>
    public Limit? Shear(in WingLoad load) =>
        LeverArmMm is { } armMm ? new Limit(NewtonsPerTonne * load.ShearTM / (1000 * armMm), shearNMm2) : null;

    /// <summary>The length that develops the bar's stress, and at least 20 diameters, in metres (eq. 3-101).</summary>
    public Limit? Anchorage() => Bars is { AnchorageM: { } anchorageM } bars
        ? new Limit(Math.Max(20, ImpactStress.SteelNMm2(bars.Grade) / (4 * bondNMm2)) * bars.Size.DiameterMm / 1000, anchorageM)
        : null;
}

internal sealed record WingBars(Rebar Size, SteelGrade Grade, double? SpacingM, double? AnchorageM);

internal readonly record struct WingLoad(double MomentTmM, double ShearTM);
