using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.Engineering.Waves;

/// <summary>The design wave's part of a calculation sheet, which breakwaters and revetments share.</summary>
internal sealed class WaveStep
{
    public const string GodaBook = "Goda, Random Seas and Design of Maritime Structures";
    public const string Nilim = "NILIM Technical Note 95";

    private const double MaxHeightTolerance = 0.2;

    private readonly Quantity waterLevel, length, offshoreHeight, significantHeight, maxHeight;
    private readonly Quantity? shoaling;
    private readonly WarningRule negativeSlope, maxHeightInconsistent;

    public WaveStep(Catalogue catalogue, bool showsShoaling)
    {
        Step step = catalogue.Step(
            "Design wave",
            "A height given at the structure holds at the design tide. It is carried offshore and brought back at the raised sea level.");
        waterLevel = step.Value("wave.water_level_m", "Water level", "zw = WL + Δ;  h = h0 + zw");
        length = step.Value("wave.length_m", "Wavelength", "L = L0 tanh κ;  L0 = g T²/2π;  κ = 2π h/L", GodaBook);
        offshoreHeight = step.Value(
            "wave.offshore_height_m", "Equivalent offshore height", "H0′ = Kr Kd H0  |  H1/3(H0′, h0 + WL) = H1/3", GodaBook);
        significantHeight = step.Value(
            "wave.significant_height_m", "Significant height at the structure",
            "H1/3 = min(0.028 q^−0.38 exp(20 m^1.5) H0′ + 0.52 exp(4.2 m) h, max(0.92, 0.32 q^−0.29 exp(2.4 m)) H0′, Ks H0′);  "
            + "q = H0′/L0;  h/L0 ≥ 0.2: Ks H0′", GodaBook);
        maxHeight = step.Value(
            "wave.max_height_m", "Highest wave",
            "Hmax = min(0.052 q^−0.38 exp(20 m^1.5) H0′ + 0.63 exp(3.8 m) hb, max(1.65, 0.53 q^−0.29 exp(2.4 m)) H0′, 1.8 Ks H0′);  "
            + "hb = h + 5 m H1/3;  h/L0 ≥ 0.2: 1.8 Ks H0′  |  max_height_m · Hmax(h)/Hmax(h0 + WL)", GodaBook);
        shoaling = showsShoaling
            ? step.Value(
                "wave.shoaling_coefficient", "Shoaling coefficient",
                "Ks = [tanh κ (1 + 2κ/sinh 2κ)]^−0.5 + 0.0015 (h/L0)^−2.87 q^1.27", GodaBook)
            : null;
        negativeSlope = catalogue.Warning("negative_slope", "The sea bed's slope is negative, and is read as level.");
        maxHeightInconsistent = catalogue.Warning(
            "max_height_inconsistent", "The highest wave that is given is {0} times that of Goda's formula. The given one is used.");
    }

    public static Quantity DeclareAlpha1(Step step) =>
        step.Value("goda.alpha1", "Standing-wave coefficient", "α1 = 0.6 + 0.5 (2κ/sinh 2κ)²", $"{Nilim}, eq. 7");

    public static Quantity DeclareAlpha3(Step step) =>
        step.Value("goda.alpha3", "Depth coefficient", "α3 = 1 − (h′/h)(1 − 1/cosh κ);  h′ = h′0 + zw", $"{Nilim}, eq. 9");

    public void Write(Worksheet sheet, DesignWave wave)
    {
        sheet.Write(waterLevel, wave.WaterLevelM);
        sheet.Write(length, wave.Linear.LengthM);
        sheet.Write(offshoreHeight, wave.OffshoreHeightM);
        sheet.Write(significantHeight, wave.Shoaled.SignificantHeightM);
        sheet.Write(maxHeight, wave.MaxHeightM);
        if (shoaling is not null)
        {
            sheet.Write(shoaling, wave.Shoaled.Coefficient);
        }

        if (wave.HasNegativeSlope)
        {
            sheet.Warn(negativeSlope);
        }

        if (Math.Abs(wave.MaxHeightRatio - 1) > MaxHeightTolerance)
        {
            sheet.Warn(maxHeightInconsistent, wave.MaxHeightRatio);
        }
    }
}
