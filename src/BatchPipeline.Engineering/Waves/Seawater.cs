namespace BatchPipeline.Engineering.Waves;

/// <summary>The constants of harbour work, in tonnes, kilonewtons and metres.</summary>
internal static class Seawater
{
    public const double GravityMS2 = 9.81;

    public const double DensityTM3 = 1.03;

    public const double UnitWeightKnM3 = DensityTM3 * GravityMS2;
}
