using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Breakwaters.Foundations;
using BatchPipeline.Engineering.Waves;

namespace BatchPipeline.Engineering.Breakwaters.Steps;

/// <summary>The section to scale, and Goda's pressure diagram on it. x is 0 at the seaward edge of the base.</summary>
internal sealed class SectionDrawing(Step step)
{
    private const string CaissonLabel = "Caisson";
    private const string MoundLabel = "Mound";
    private const string SeabedLabel = "Sea bed";
    private const string WaterLabel = "Water level";
    private const string WallLabel = "Wave pressure";
    private const string UpliftLabel = "Uplift";

    // No column gives the seaward slope, nor need one give the rear. They are drawn, never computed with.
    private const double NominalRunPerRise = 2;

    private readonly ExhibitLayout outline = step.Exhibit(
        "section.outline", "Cross-section", Outlines.Columns, CaissonLabel, MoundLabel, SeabedLabel, WaterLabel);

    private readonly ExhibitLayout pressures = step.Exhibit(
        "goda.pressures", "Goda's pressure diagram", Outlines.PressureColumns, WallLabel, UpliftLabel);

    public void Write(Worksheet sheet, Breakwater breakwater)
    {
        (Caisson caisson, DesignWave wave, WaveLoad load) = (breakwater.Section.Caisson, breakwater.Section.Wave, breakwater.Section.Load);
        (double baseM, double bedM, double armourM) = (-caisson.BaseDepthM, -wave.ChartDepthM, -caisson.MoundDepthM);
        (double frontM, double backM) = (caisson.FootingLengthM, caisson.WidthM - caisson.FootingLengthM);
        RearSlope rear = breakwater.Foundation?.Mound?.Rear ?? new RearSlope(0, NominalRunPerRise);
        double seaToeM = -caisson.BermWidthM - NominalRunPerRise * (armourM - bedM);
        double shoulderM = caisson.WidthM + rear.BermWidthM, harbourToeM = shoulderM + rear.RunPerRise * (baseM - bedM);
        double leftM = seaToeM - caisson.WidthM / 2, rightM = harbourToeM + caisson.WidthM / 2;
        double ledgeM = Math.Min(baseM + caisson.FootingThicknessM, caisson.CrestHeightM);
        (double, double)[] body =
        [
            (0, baseM), (0, ledgeM), (frontM, ledgeM), (frontM, caisson.CrestHeightM),
            (backM, caisson.CrestHeightM), (backM, ledgeM), (caisson.WidthM, ledgeM), (caisson.WidthM, baseM),
        ];
        (double, double)[] mound = armourM > bedM
            ? [(seaToeM, bedM), (-caisson.BermWidthM, armourM), (0, armourM), (0, baseM), (shoulderM, baseM), (harbourToeM, bedM)]
            : [];
        sheet.Exhibit(outline,
        [
            .. Outlines.Shape(MoundLabel, mound.Distinct()),
            .. Outlines.Shape(CaissonLabel, body.Distinct()),
            .. Outlines.Shape(SeabedLabel, (leftM, bedM), (rightM, bedM)),
            .. Outlines.Shape(WaterLabel, (leftM, wave.WaterLevelM), (rightM, wave.WaterLevelM)),
        ]);
        sheet.Exhibit(pressures,
        [
            ExhibitRow.Of(WallLabel, frontM, baseM, load.BaseKnM2),
            ExhibitRow.Of(WallLabel, frontM, wave.WaterLevelM, load.SurfaceKnM2),
            ExhibitRow.Of(WallLabel, frontM, wave.WaterLevelM + load.WettedHeightM, load.CrestKnM2),
            ExhibitRow.Of(UpliftLabel, frontM, baseM, load.ToeUpliftKnM2),
            ExhibitRow.Of(UpliftLabel, backM, baseM, 0),
        ]);
    }
}
