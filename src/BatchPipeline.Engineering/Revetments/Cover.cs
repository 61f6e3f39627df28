using BatchPipeline.Engineering.Numerics;

namespace BatchPipeline.Engineering.Revetments;

/// <summary>The trapezoid of fill that holds a liner down. It has no cohesion, and the liner under it no friction.</summary>
/// <param name="HeightM">H, above the liner's toe.</param>
/// <param name="TopWidthM">ℓ1.</param>
/// <param name="LinerSlopeDeg">θ1.</param>
/// <param name="FaceSlopeDeg">θ2.</param>
/// <param name="FrictionAngleDeg">φ.</param>
/// <param name="UnitWeightKnM3">γ1.</param>
/// <param name="SubmergedUnitWeightKnM3">γ2.</param>
/// <param name="SubmergedHeightM">h2, up to the pond's level.</param>
internal sealed record Cover(
    double HeightM, double TopWidthM, double LinerSlopeDeg, double FaceSlopeDeg, double FrictionAngleDeg, double UnitWeightKnM3,
    double SubmergedUnitWeightKnM3, double SubmergedHeightM)
{
    /// <summary>k = cot θ2 − cot θ1, the width that it gains for each metre of depth.</summary>
    public double Spread => Degrees.Cot(FaceSlopeDeg) - Degrees.Cot(LinerSlopeDeg);

    /// <summary>ℓ2.</summary>
    public double BaseWidthM => TopWidthM + HeightM * Spread;

    /// <summary>R∞, Coulomb's passive resistance, which a cover reaches once its wedge exits through the top.</summary>
    public double LimitResistanceKnM
    {
        get
        {
            double submerged = SubmergedHeightM * SubmergedHeightM;
            double ratio = Degrees.Cos((LinerSlopeDeg - FrictionAngleDeg) / 2) / Degrees.Cos((LinerSlopeDeg + FrictionAngleDeg) / 2);
            return (SubmergedUnitWeightKnM3 * submerged + UnitWeightKnM3 * (HeightM * HeightM - submerged)) / 2
                / Degrees.Sin(LinerSlopeDeg) * ratio * ratio;
        }
    }
}
