using BatchPipeline.Engineering.Numerics;

namespace BatchPipeline.Engineering.Breakwaters.Foundations;

/// <summary>Slip on a plane through the mound, from the seaward edge of the base to the rear slope.</summary>
internal static class PlanarSlip
{
    public const double RequiredFactor = 1.2;

    private const int Steps = 100;

    /// <summary>The least factor of safety over the depths at which the plane can leave the slope.</summary>
    public static double Factor(BaseReaction reaction, Mound mound, RearSlope rear)
    {
        double topM = reaction.WidthM + rear.BermWidthM, tanFriction = Degrees.Tan(mound.FrictionAngleDeg), least = double.PositiveInfinity;
        for (int i = 0; i <= Steps; i++)
        {
            double exitDepthM = mound.ThicknessM * i / Steps, tanDip = exitDepthM / (topM + rear.RunPerRise * exitDepthM);
            double weightKnM = reaction.VerticalKnM + mound.UnitWeightKnM3 * topM * exitDepthM / 2;
            least = Math.Min(
                least, (weightKnM - reaction.HorizontalKnM * tanDip) * tanFriction / (reaction.HorizontalKnM + weightKnM * tanDip));
        }

        return least;
    }
}
