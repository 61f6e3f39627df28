namespace BatchPipeline.Engineering.Breakwaters.Foundations;

/// <summary>The rubble between a caisson's base and the sea bed.</summary>
/// <param name="ThicknessM">D, above 0.</param>
/// <param name="UnitWeightKnM3">γm, submerged.</param>
/// <param name="FrictionAngleDeg">φm.</param>
/// <param name="Rear">Its harbour side, if the row gives it.</param>
internal sealed record Mound(double ThicknessM, double UnitWeightKnM3, double FrictionAngleDeg, RearSlope? Rear)
{
    public double OverburdenKnM2 => UnitWeightKnM3 * ThicknessM;
}

/// <summary>The harbour side of a mound.</summary>
/// <param name="BermWidthM">Br.</param>
/// <param name="RunPerRise">n.</param>
internal sealed record RearSlope(double BermWidthM, double RunPerRise);

/// <summary>A layer of rubble or soil. Sand has no cohesion, and clay no friction.</summary>
/// <param name="UnitWeightKnM3">Submerged.</param>
/// <param name="FrictionAngleDeg">φ.</param>
/// <param name="CohesionKnM2">c, at the top of the layer.</param>
/// <param name="CohesionGradientKnM3">k, its gain with depth.</param>
internal sealed record Layer(double UnitWeightKnM3, double FrictionAngleDeg, double CohesionKnM2 = 0, double CohesionGradientKnM3 = 0)
{
    /// <summary>Friction is 5° higher under a long strip than in the triaxial test.</summary>
    public Layer InPlaneStrain => FrictionAngleDeg > 0 ? this with { FrictionAngleDeg = FrictionAngleDeg + 5 } : this;
}
