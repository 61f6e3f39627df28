namespace BatchPipeline.Engineering.CheckDams;

/// <summary>What a torrent's debris flows are made of, whatever their size.</summary>
internal sealed class Debris
{
    // Bagnold's linear concentration λ stays below about 14 in a flow whose grains can still pass each other.
    private const double MinGrainSpacing = 0.071;

    private readonly Deposit deposit;
    private readonly double waterUnitWeightTM3;
    private readonly double? takahashiFactor;

    /// <summary>Derives the mixture from the deposit, except where its concentration or unit weight is stated.</summary>
    public Debris(Deposit deposit, double waterUnitWeightTM3, double? concentration, double? unitWeightTM3, double? meanGrainM)
    {
        (this.deposit, this.waterUnitWeightTM3) = (deposit, waterUnitWeightTM3);
        double solids = deposit.SpecificGravity - 1;
        double cap = 0.9 * deposit.PackedConcentration;
        EquilibriumConcentration = deposit.Slope.Tan / (solids * (deposit.Friction.Tan - deposit.Slope.Tan));
        IsCapped = concentration is null && EquilibriumConcentration > cap;
        Concentration = concentration ?? Math.Clamp(EquilibriumConcentration, 0.3, cap);
        UnitWeightTM3 = unitWeightTM3 ?? Math.Max(waterUnitWeightTM3, 1 + solids * Concentration);
        if (meanGrainM is { } grainM)
        {
            takahashiFactor = TakahashiFactor(grainM);
            IsTooDenseForTakahashi = takahashiFactor is null;
        }
    }

    public required double BoulderDiameterM { get; init; }

    public required double Roughness { get; init; }

    public required double FluidImpactCoefficient { get; init; }

    /// <summary>B, the length of dam that shares one boulder's impact.</summary>
    public required double ImpactWidthM { get; init; }

    /// <summary>Ce (eq. 3-32).</summary>
    public double EquilibriumConcentration { get; }

    /// <summary>Cd. Its floor of 0.3 is that of the worked examples; its cap of 0.9 Cm is customary, and not in the handbook.</summary>
    public double Concentration { get; }

    public bool IsCapped { get; }

    /// <summary>γm (eq. 3-70).</summary>
    public double UnitWeightTM3 { get; }

    /// <summary>Whether a grain size is given that Takahashi's formula cannot use.</summary>
    public bool IsTooDenseForTakahashi { get; }

    private double ConcentrationGap => deposit.PackedConcentration - Concentration;

    /// <summary>q = (γm − γw) hD, the flow's effective weight on the deposit.</summary>
    public double SurchargeTM2(double depthM) => (UnitWeightTM3 - waterUnitWeightTM3) * depthM;

    /// <summary>The opening that such a flow just blocks (eq. 3-38, with ω0 = 1).</summary>
    public double TheoreticalOpeningM(double depthM) => depthM * Concentration / ConcentrationGap;

    public Surge SurgeAt(Spillway spillway, double peakFlowM3S, in DesignFigures asDesigned, double depthGuessM)
    {
        double flowM3S = peakFlowM3S * deposit.PackedConcentration / ConcentrationGap; // eq. 3-31
        double depthM = asDesigned.DebrisDepthM ?? spillway.UniformDepthM(flowM3S, deposit.Slope, Roughness, depthGuessM);
        double velocityMS = asDesigned.DebrisVelocityMS ?? spillway.UniformVelocityMS(depthM, deposit.Slope, Roughness);
        double boulderVelocityMS = asDesigned.DebrisVelocityMS ?? takahashiFactor * depthM * Math.Sqrt(depthM) ?? velocityMS;
        return new Surge(
            flowM3S, depthM, velocityMS, boulderVelocityMS, FluidForceTM(depthM, velocityMS), BoulderForceT(boulderVelocityMS));
    }

    // Eq. 3-69
    private double FluidForceTM(double depthM, double velocityMS) =>
        FluidImpactCoefficient * UnitWeightTM3 * depthM * velocityMS * velocityMS / CheckDam.GravityMS2;

    // Eq. 3-76, which takes the boulder's radius; the example of §4.1 puts in its diameter.
    private double BoulderForceT(double velocityMS) => 20.2 * Math.Pow(velocityMS, 1.2) * BoulderDiameterM * BoulderDiameterM / 4;

    // Ub / hD^1.5 of eq. 3-73. Eq. 3-72 is printed without the cube root that Bagnold's λ has.
    private double? TakahashiFactor(double grainM)
    {
        double spacing = Math.Cbrt(deposit.PackedConcentration / Concentration) - 1;
        double relativeDensity = Concentration + (1 - Concentration) / deposit.SpecificGravity;
        double drive = CheckDam.GravityMS2 * deposit.Slope.Sin * relativeDensity / (0.042 * deposit.Friction.Sin);
        return spacing > MinGrainSpacing ? 0.4 * spacing / grainM * Math.Sqrt(drive) : null;
    }
}
