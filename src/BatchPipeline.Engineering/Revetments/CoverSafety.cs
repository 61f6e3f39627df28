using BatchPipeline.Engineering.Reliability;

namespace BatchPipeline.Engineering.Revetments;

/// <summary>The forces normal to a liner.</summary>
/// <param name="WaveKnM">S1.</param>
/// <param name="HydrostaticKnM">S2.</param>
internal readonly record struct LinerForces(double WaveKnM, double HydrostaticKnM)
{
    public double TotalKnM => WaveKnM + HydrostaticKnM;
}

/// <summary>What a survey asks of its covers, and the statistics of the liner notes behind it.</summary>
/// <param name="GlobalFactor">f.</param>
/// <param name="Source">Where the partial factors come from.</param>
/// <param name="TargetIndex">βT.</param>
/// <param name="ResistanceCov">VR.</param>
internal sealed record CoverSafety(double GlobalFactor, PartialFactorSource Source, double TargetIndex, double ResistanceCov)
{
    /// <summary>
    /// γR, γS1 and γS2. The notes write all three sensitivities as positive; their own factors show the loads' to be negative.
    /// </summary>
    public (double Resistance, double Wave, double Hydrostatic) PartialFactors => Source == PartialFactorSource.Printed
        ? (0.65, 1.20, 1.30)
        : (Resistance.PartialFactor(0.77, TargetIndex),
            Wave.PartialFactor(-0.47, TargetIndex),
            Hydrostatic.PartialFactor(-0.40, TargetIndex));

    private static Uncertainty Wave => new(0.88, 0.22);

    private static Uncertainty Hydrostatic => new(1, 0.2);

    private Uncertainty Resistance => new(0.9, ResistanceCov);

    public double FactoredLoadKnM(LinerForces forces) =>
        PartialFactors.Wave * forces.WaveKnM + PartialFactors.Hydrostatic * forces.HydrostaticKnM;

    /// <summary>The resistance that meets both the global and the partial factors.</summary>
    public double RequiredResistanceKnM(LinerForces forces) =>
        Math.Max(GlobalFactor * forces.TotalKnM, FactoredLoadKnM(forces) / PartialFactors.Resistance);

    /// <summary>The index of R − S1 − S2, with the three independent and normal.</summary>
    public double Index(double resistanceKnM, LinerForces forces)
    {
        double r = Resistance.Bias * resistanceKnM, s1 = Wave.Bias * forces.WaveKnM, s2 = Hydrostatic.Bias * forces.HydrostaticKnM;
        return (r - s1 - s2) / double.Hypot(Resistance.Cov * r, double.Hypot(Wave.Cov * s1, Hydrostatic.Cov * s2));
    }
}
