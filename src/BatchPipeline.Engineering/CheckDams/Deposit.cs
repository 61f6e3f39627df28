namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The sediment behind the dam.</summary>
/// <param name="Slope">β, of its surface once the dam has filled.</param>
/// <param name="Friction">φ.</param>
/// <param name="SpecificGravity">Gs.</param>
/// <param name="Porosity">n.</param>
/// <param name="PartialHeightM">Hs, its height before the dam fills.</param>
/// <param name="WallFriction">δ where Coulomb's theory is asked for, else null.</param>
internal sealed record Deposit(
    Angle Slope, Angle Friction, double SpecificGravity, double Porosity, double PartialHeightM, Angle? WallFriction)
{
    private static readonly double CosOfCoulombLimit = Angle.OfDegrees(75 + 5e-10).Cos; // 75° to nine decimals

    /// <summary>Cm, the share of its volume that is grains.</summary>
    public double PackedConcentration => 1 - Porosity;

    /// <summary>γ' = (Gs − 1) (1 − n).</summary>
    public double SubmergedUnitWeightTM3 => (SpecificGravity - 1) * PackedConcentration;

    /// <summary>Rankine's Ka under a level surface (eq. 3-47 for a smooth, upright wall).</summary>
    public double LevelActiveCoefficient => (1 - Friction.Sin) / (1 + Friction.Sin);

    /// <summary>Whether δ + ε + θ ≤ 75°. The active coefficient grows without bound as that sum nears 90°.</summary>
    public static bool CoulombHolds(Angle wallFriction, Angle batter, Angle tilt) =>
        (wallFriction + batter + tilt).Cos >= CosOfCoulombLimit;

    /// <summary>Mononobe and Okabe's active coefficient (eq. 3-61), which without a tilt is Coulomb's (3-47) or Rankine's (3-55).</summary>
    /// <remarks>
    /// The handbook prints sin(φ + ε) under the root; only sin(φ + δ) reduces to eq. 3-47. Where the surface is steeper than the
    /// shaken soil can stand, the root is taken as 0.
    /// </remarks>
    /// <param name="batter">ε, of the plane from the vertical.</param>
    /// <param name="obliquity">d, of the thrust from the plane's normal.</param>
    /// <param name="surface">i, of the surface from the horizontal.</param>
    /// <param name="tilt">θ, of gravity in an earthquake.</param>
    public double ActiveCoefficient(Angle batter, Angle obliquity, Angle surface, Angle tilt)
    {
        double cosOfThrust = (obliquity + batter + tilt).Cos;
        double radicand = (Friction + obliquity).Sin * (Friction - surface - tilt).Sin / (cosOfThrust * (batter - surface).Cos);
        double ratio = (Friction - batter - tilt).Cos / (batter.Cos * (1 + Math.Sqrt(Math.Max(0, radicand))));
        return ratio * ratio / (tilt.Cos * cosOfThrust);
    }
}
