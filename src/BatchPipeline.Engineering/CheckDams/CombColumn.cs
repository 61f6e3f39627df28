namespace BatchPipeline.Engineering.CheckDams;

/// <summary>A concrete column of a comb dam: a cantilever that takes the whole boulder at its top (eq. 3-87).</summary>
/// <remarks>The example of §4.2 shares the boulder among three columns, which §3.8 allows for overall stability only.</remarks>
internal sealed record CombColumn(double WidthM, double ThicknessM, double HeightM, double StrengthKgfCm2, ColumnBars? Bars)
{
    /// <summary>Mn (eq. 3-88, which is printed for kgf and cm).</summary>
    public double PlainMomentCapacityTm => 1.22 * Math.Sqrt(StrengthKgfCm2) * WidthM * ThicknessM * ThicknessM;

    /// <summary>Vn (eq. 3-89, likewise).</summary>
    public double PlainShearCapacityT => 1.925 * Math.Sqrt(StrengthKgfCm2) * WidthM * ThicknessM;

    // Eq. 3-90
    private double ReinforcedShearTPerM => 2.915 * Math.Sqrt(StrengthKgfCm2) * WidthM;

    public ColumnLoad LoadFrom(CheckDam dam, Debris debris, in Surge surge)
    {
        double buriedM = Math.Max(0, HeightM - debris.BoulderDiameterM / 2);
        double waterT = WidthM * dam.Torrent.WaterUnitWeightTM3 * buriedM * buriedM / 2;
        double surchargeTM = debris.SurchargeTM2(surge.DepthM) * (buriedM + surge.DepthM / 2);
        double depositTM = dam.Deposit.SubmergedUnitWeightTM3 * buriedM * buriedM / 2;
        double earthT = WidthM * dam.Deposit.LevelActiveCoefficient * (depositTM + surchargeTM);
        return new ColumnLoad(waterT, earthT, surge.BoulderForceT * HeightM + (waterT + earthT) * buriedM / 3);
    }

    public Limit Shear(in Surge surge) =>
        new(surge.BoulderForceT, Math.Max(PlainShearCapacityT, Bars is null ? 0 : ReinforcedShearTPerM * (ThicknessM - Bars.CoverM)));

    public Limit Bending(in ColumnLoad load) =>
        new(load.MomentTm, Math.Max(PlainMomentCapacityTm, Bars is null ? 0 : Bars.AreaMm2 * MomentTmPerMm2(Bars)));

    /// <summary>The effective depth that the boulder's shear needs; null without bars.</summary>
    public double? RequiredDepthM(in Surge surge) => Bars is null ? null : surge.BoulderForceT / ReinforcedShearTPerM;

    /// <summary>The steel that the moment needs; null without bars.</summary>
    public double? RequiredSteelMm2(in ColumnLoad load) => Bars is null ? null : load.MomentTm / MomentTmPerMm2(Bars);

    // Eq. 3-91, with a lever arm of 7/8 of the effective depth
    private double MomentTmPerMm2(ColumnBars bars) => ImpactStress.SteelNMm2(bars.Grade) * 7 / 8 * (ThicknessM - bars.CoverM) / 9810;
}

/// <summary>The bars in a column's upstream face; the area is that of them all.</summary>
internal sealed record ColumnBars(double AreaMm2, SteelGrade Grade, double CoverM);

internal readonly record struct ColumnLoad(double WaterThrustT, double EarthThrustT, double MomentTm);
