using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Numerics;
using BatchPipeline.Engineering.Waves;

namespace BatchPipeline.Engineering.Revetments;

/// <summary>The pressures on a liner, on the calculation sheet.</summary>
internal sealed class LinerSteps
{
    public const string LinerNotes = "海面處理場內外水位差或波浪作用遮水布的作用力";

    private const string WaveLabel = "Wave pressure";
    private const string HydrostaticLabel = "Hydrostatic pressure";
    private const double LevelToleranceM = 1e-9;
    private const double LeastMeasuredToeShare = 0.6;

    private readonly Quantity alpha1, alpha3, uplift, effectiveWidth, k1, k2, k3, k4, toeReduction, lambda1, reach;
    private readonly Quantity linerCase, levelDifference, hydrostatic, toePressure, waterlinePressure, waveForce, hydrostaticForce;
    private readonly ExhibitLayout profiles;
    private readonly WarningRule impulsive, beyondTests, insideAboveSea, seaAboveCover;

    public LinerSteps(Catalogue catalogue)
    {
        Step step = catalogue.Step("Wave pressure by Goda's formula");
        alpha1 = WaveStep.DeclareAlpha1(step);
        alpha3 = WaveStep.DeclareAlpha3(step);
        uplift = step.Value("goda.pu_kn_m2", "Uplift at the toe", "pu = α3 p0;  p0 = 0.5 (1 + cos β) α1 γw Hmax", $"{LinerNotes}, eq. 1");

        step = catalogue.Step(
            "Relief opening", "These formulas are restored from a damaged text, and have not been compared with the paper behind it.");
        string eq2 = $"{LinerNotes}, eq. 2", eq3 = $"{LinerNotes}, eq. 3";
        effectiveWidth = step.Value(
            "relief.effective_width_m", "Effective width of the flow", "r′ = (1/d + 1/r)/(1/d² + 1/r²);  d = h0 − h′0", eq2);
        k1 = step.Value(
            "relief.k1_s", "Laminar lag of the whole path", "K1 = B a1 r/d + h′ a2 r/r′;  a = 1500 (1 − n)³ ν/(n² g D²)", eq2);
        k2 = step.Value(
            "relief.k2_s", "Turbulent lag of the whole path",
            "K2 = [B b1 (r/d)² + h′ b2 (r/r′)²] 4 pu/(γw T);  b = 1.8 (1 − n)/(n³ g D)", eq2);
        k3 = step.Value("relief.k3_s", "Laminar lag of the backfill", "K3 = h′ a2 r/r′", eq3);
        k4 = step.Value(
            "relief.k4_s", "Turbulent lag of the backfill",
            "K4 = h′ b2 (r/r′)² 4 p2/(γw T);  p2 √(1 + σ² (K1 + K2 p2/pu)²) = pu;  σ = 2π/T", eq3);
        toeReduction = step.Value("relief.toe_reduction", "Relief at the liner's toe", "1 − p1/pu;  p1 = p2 √(1 + σ² (K3 + K4)²)", eq3);

        step = catalogue.Step("Damping by the rubble mound");
        lambda1 = step.Value("mound.lambda1", "Share of the pressure that passes", "λ1 = exp(−4.9 B/L)", $"{LinerNotes}, §2");
        reach = step.Value(
            "mound.pressure_height_m", "Height that the pressure reaches", "ζ = 0.75 (1 + cos β) λ1 Hmax", $"{LinerNotes}, §2");

        step = catalogue.Step(
            "Pressure on the liner", "Heights run up from the liner's toe. Only the pressure below the top of the cover is counted.");
        linerCase = step.Value("liner.case", "How the wave reaches the liner");
        levelDifference = step.Value("liner.level_difference_m", "Level of the sea above the pond", "zw − WLi");
        hydrostatic = step.Value(
            "liner.hydrostatic_pressure_kn_m2", "Hydrostatic pressure", "ps = γw max(0, zs − zi);  zs = t + zw;  zi = max(0, t + WLi)");
        toePressure = step.Value("liner.toe_pressure_kn_m2", "Wave pressure at the liner's toe", "pu  |  p1  |  λ1 p0", LinerNotes);
        waterlinePressure = step.Value(
            "liner.waterline_pressure_kn_m2", "Wave pressure at the water level", "pu  |  p2  |  λ1 p0", LinerNotes);
        waveForce = step.Value("liner.wave_force_kn_m", "Wave force on the liner", "S1 = ∫ p dz/sin θ1;  0 ≤ z ≤ H = t + ztop");
        hydrostaticForce = step.Value("liner.hydrostatic_force_kn_m", "Hydrostatic force on the liner", "S2 = ∫ ps(z) dz/sin θ1");
        profiles = step.Exhibit("liner.pressures", "Pressure on the liner", Outlines.PressureColumns, WaveLabel, HydrostaticLabel);

        impulsive = catalogue.Warning(
            "liner_impulsive_pressure",
            "There is no relief opening, and waves may overtop. Tests then showed about twice the pressure, and none is added here.");
        beyondTests = catalogue.Warning(
            "relief_beyond_tests",
            "The opening is calculated to relieve {0} % of the pressure, more than the 30 to 40 % that was measured.");
        insideAboveSea = catalogue.Warning("inside_above_sea", "The pond stands {0} m above the sea, which drives leachate outward.");
        seaAboveCover = catalogue.Warning(
            "sea_above_cover", "The sea stands {0} m above the cover. The bare liner is loaded and is not checked.");
    }

    public void Write(Worksheet sheet, Revetment revetment, LinerLoad load, LinerForces forces)
    {
        sheet.Write(alpha1, Goda.Alpha1(revetment.Wave.Linear));
        sheet.Write(alpha3, load.Uplift?.Alpha3);
        sheet.Write(uplift, load.Uplift?.PressureKnM2);
        sheet.Write(effectiveWidth, load.Relief?.EffectiveWidthM);
        sheet.Write(k1, load.Relief?.K1S);
        sheet.Write(k2, load.Relief?.K2S);
        sheet.Write(k3, load.Relief?.K3S);
        sheet.Write(k4, load.Relief?.K4S);
        sheet.Write(toeReduction, 1 - load.Relief?.ToeShare);
        sheet.Write(lambda1, load.Damping?.Lambda1);
        sheet.Write(reach, load.Damping?.ReachM);
        sheet.Write(linerCase, load.Case);
        sheet.Write(levelDifference, revetment.LevelDifferenceM);
        sheet.Write(hydrostatic, revetment.HydrostaticKnM2);
        sheet.Write(toePressure, load.ToeKnM2);
        sheet.Write(waterlinePressure, load.WaterlineKnM2);
        sheet.Write(waveForce, forces.WaveKnM);
        sheet.Write(hydrostaticForce, forces.HydrostaticKnM);
        sheet.Exhibit(
            profiles, [.. Rows(WaveLabel, load.Profile, revetment), .. Rows(HydrostaticLabel, revetment.HydrostaticProfile, revetment)]);
        Warn(sheet, revetment, load);
    }

    private static IEnumerable<ExhibitRow> Rows(string label, PressureProfile profile, Revetment revetment) =>
        from point in profile.Below(revetment.Cover.HeightM).Points.Distinct()
        select ExhibitRow.Of(
            label, -point.HeightM * Degrees.Cot(revetment.Cover.LinerSlopeDeg), point.HeightM - revetment.ToeDepthM, point.PressureKnM2);

    private void Warn(Worksheet sheet, Revetment revetment, LinerLoad load)
    {
        if (revetment.RisksImpulsivePressure)
        {
            sheet.Warn(impulsive);
        }

        if (load.Relief is { ToeShare: < LeastMeasuredToeShare } relief)
        {
            sheet.Warn(beyondTests, Math.Round(100 * (1 - relief.ToeShare), 1));
        }

        if (revetment.LevelDifferenceM < -LevelToleranceM)
        {
            sheet.Warn(insideAboveSea, -revetment.LevelDifferenceM);
        }

        if (revetment.SeaHeightM - revetment.Cover.HeightM is > LevelToleranceM and var bareM)
        {
            sheet.Warn(seaAboveCover, bareM);
        }
    }
}
