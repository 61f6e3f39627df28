using BatchPipeline.Engineering.Assessments;
using static BatchPipeline.Engineering.Waves.WaveStep;

namespace BatchPipeline.Engineering.Breakwaters.Steps;

/// <summary>Goda's pressures on the calculation sheet.</summary>
internal sealed class PressureStep
{
    private const double ImpulsiveThreshold = 0.5;

    private readonly Quantity alpha1, alpha2, alpha3, alphaImpulsive, reach, p1, p2, p3, p4, pu;
    private readonly Quantity horizontal, standing, uplift, horizontalMoment, upliftMoment;
    private readonly WarningRule moundBelowBase, submergedCrest, impulsive;
    private readonly SectionDrawing drawing;

    public PressureStep(Catalogue catalogue)
    {
        Step step = catalogue.Step(
            "Wave pressure by Goda's formula",
            "A plain wall has λ1 = λ2 = λ3 = 1. A block-covered one has λ1 = λ3 = 0.8 and λ2 = 0. Moments are about the heel.");
        alpha1 = DeclareAlpha1(step);
        alpha2 = step.Value(
            "goda.alpha2", "Breaking-wave coefficient",
            "α2 = min((hb − d)/(3 hb) (Hmax/d)², 2 d/Hmax);  d = min(d0, h′0) + zw", $"{Nilim}, eq. 8");
        alpha3 = DeclareAlpha3(step);
        alphaImpulsive = step.Value(
            "goda.alpha_impulsive", "Impulsive-pressure coefficient",
            "αI = min(Hmax/d, 2) max(0, αI1);  αI1 = cos δ2/cosh δ1 (δ2 ≤ 0), 1/(cosh δ1 √cosh δ2) (δ2 > 0)", $"{Nilim}, eqs. 11–17");
        reach = step.Value("goda.eta_m", "Height that the pressure reaches", "η* = 0.75 (1 + cos β) λ1 Hmax", $"{Nilim}, eq. 2");
        p1 = step.Value(
            "goda.p1_kn_m2", "Pressure at the water level", "p1 = 0.5 (1 + cos β)(α1 λ1 + α* λ2 cos²β) γw Hmax;  α* = max(α2, αI)",
            $"{Nilim}, eqs. 3 and 10");
        p2 = step.Value("goda.p2_kn_m2", "Pressure at the sea bed", "p2 = p1/cosh κ", $"{Nilim}, eq. 4");
        p3 = step.Value("goda.p3_kn_m2", "Pressure at the base", "p3 = α3 p1", $"{Nilim}, eq. 5");
        p4 = step.Value("goda.p4_kn_m2", "Pressure at the crest", "p4 = p1 (1 − hc*/η*);  hc* = min(η*, max(0, hc0 − zw))", GodaBook);
        pu = step.Value("goda.pu_kn_m2", "Uplift at the toe", "pu = 0.5 (1 + cos β) α1 α3 λ3 γw Hmax", $"{Nilim}, eq. 6");
        horizontal = step.Value("goda.horizontal_force_kn_m", "Horizontal wave force", "P = (p1 + p3) h′/2 + (p1 + p4) hc*/2", GodaBook);
        standing = step.Value("goda.standing_force_kn_m", "Standing wave's part of the force", "P1 = P(α* = 0)", $"{Nilim}, eq. 22");
        uplift = step.Value("goda.uplift_kn_m", "Wave uplift", "U = pu b/2;  b = B − 2 lf", GodaBook);
        horizontalMoment = step.Value(
            "goda.horizontal_moment_knm_m", "Moment of the wave force",
            "MP = (2 p1 + p3) h′²/6 + (p1 + p4) h′ hc*/2 + (p1 + 2 p4) hc*²/6", GodaBook);
        upliftMoment = step.Value("goda.uplift_moment_knm_m", "Moment of the uplift", "MU = U (lf + 2 b/3)", GodaBook);
        drawing = new SectionDrawing(step);
        moundBelowBase = catalogue.Warning(
            "mound_below_base", "The top of the mound is below the caisson's base, and is read as level with it.");
        submergedCrest = catalogue.Warning(
            "submerged_crest",
            "The crest is not above the water. Pressure and buoyancy are taken up to the water level, on the safe side.");
        impulsive = catalogue.Warning(
            "impulsive_pressure", "The mound's shape makes waves break on the wall: the impulsive coefficient is {0}.");
    }

    public void Write(Worksheet sheet, Breakwater breakwater)
    {
        Section section = breakwater.Section;
        WaveLoad load = section.Load;
        sheet.Write(alpha1, section.Loading.Alpha1);
        sheet.Write(alpha2, load.Alpha2);
        sheet.Write(alpha3, section.Loading.Alpha3);
        sheet.Write(alphaImpulsive, load.AlphaImpulsive);
        sheet.Write(reach, load.ReachM);
        sheet.Write(p1, load.SurfaceKnM2);
        sheet.Write(p2, section.BedPressureKnM2);
        sheet.Write(p3, load.BaseKnM2);
        sheet.Write(p4, load.CrestKnM2);
        sheet.Write(pu, load.ToeUpliftKnM2);
        sheet.Write(horizontal, load.Forces.HorizontalKnM);
        sheet.Write(standing, load.Forces.StandingKnM);
        sheet.Write(uplift, load.Forces.UpliftKnM);
        sheet.Write(horizontalMoment, section.HorizontalMomentKnmM);
        sheet.Write(upliftMoment, section.UpliftMomentKnmM);
        drawing.Write(sheet, breakwater);
        if (breakwater.HasMoundBelowBase)
        {
            sheet.Warn(moundBelowBase);
        }

        if (section.Caisson.CrestHeightM <= section.Wave.WaterLevelM)
        {
            sheet.Warn(submergedCrest);
        }

        if (!section.Caisson.IsBlockCovered && load.AlphaImpulsive > Math.Max(load.Alpha2, ImpulsiveThreshold))
        {
            sheet.Warn(impulsive, load.AlphaImpulsive);
        }
    }
}
