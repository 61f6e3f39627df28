using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Numerics;
using BatchPipeline.Engineering.Waves;
using static BatchPipeline.Engineering.Revetments.LinerSteps;

namespace BatchPipeline.Engineering.Revetments;

/// <summary>The critical wedge and the cover's resistance, on the calculation sheet. In the drawing, x is 0 at the liner's toe.</summary>
internal sealed class WedgeStep
{
    private const string CoverLabel = "Cover";
    private const string WedgeLabel = "Critical wedge";
    private const string LinerLabel = "Liner";
    private const string SeaLabel = "Water level";
    private const string PondLabel = "Pond level";

    private readonly Quantity baseWidth, angle, exit, dryWeight, submergedWeight, resistance, limit;
    private readonly ExhibitLayout outline;

    public WedgeStep(Catalogue catalogue)
    {
        Step step = catalogue.Step(
            "Passive resistance of the cover",
            "Trial planes rise from the liner's toe. The liner has no friction, and the cover is buoyant up to the level of the pond.");
        baseWidth = step.Value("cover.base_width_m", "Width of the cover at its base", "ℓ2 = ℓ1 + H k;  k = cot θ2 − cot θ1");
        angle = step.Value("wedge.angle_deg", "Angle of the critical plane", "ω;  0 ≤ ω < 180° − φ − θ1");
        exit = step.Value("wedge.exit", "Where the plane leaves the cover", "ze = min(H, ℓ2 sin θ2 sin ω/sin(ω + θ2))");
        dryWeight = step.Value(
            "wedge.dry_weight_kn_m", "Weight of the wedge above the pond",
            "W1 = γ1 (A(H) − A(h2));  A(z) = c² (cot θ1 + cot ω)/2 + (z − c)(ℓ2 − k (z + c)/2);  c = min(z, ze)", LinerNotes);
        submergedWeight = step.Value(
            "wedge.submerged_weight_kn_m", "Weight of the wedge in the pond", "W2 = γ2 A(h2);  h2 = min(zi, H)", LinerNotes);
        resistance = step.Value(
            "cover.resistance_kn_m", "Resistance of the cover", "R = min (W1 + W2) sin(φ + ω)/sin(φ + ω + θ1)", LinerNotes);
        limit = step.Value(
            "cover.limit_resistance_kn_m", "Resistance of a cover of unlimited width",
            "R∞ = [γ2 h2² + γ1 (H² − h2²)] [cos((θ1 − φ)/2)/cos((θ1 + φ)/2)]²/(2 sin θ1)", "Coulomb");
        outline = step.Exhibit(
            "section.outline", "Cross-section", Outlines.Columns, CoverLabel, WedgeLabel, LinerLabel, SeaLabel, PondLabel);
    }

    public void Write(Worksheet sheet, Revetment revetment, Wedge wedge)
    {
        Cover cover = revetment.Cover;
        sheet.Write(baseWidth, cover.BaseWidthM);
        sheet.Write(angle, double.RadiansToDegrees(wedge.AngleRad));
        sheet.Write(
            exit,
            wedge.AngleRad == 0 ? "base"
            : wedge.ExitHeightM == cover.HeightM ? "top"
            : wedge.ExitHeightM <= cover.SubmergedHeightM ? "submerged_face"
            : "dry_face");
        sheet.Write(dryWeight, wedge.DryWeightKnM);
        sheet.Write(submergedWeight, wedge.SubmergedWeightKnM);
        sheet.Write(resistance, wedge.ResistanceKnM);
        sheet.Write(limit, cover.LimitResistanceKnM);
        sheet.Exhibit(outline, Draw(revetment, wedge));
    }

    private static ImmutableArray<ExhibitRow> Draw(Revetment revetment, Wedge wedge)
    {
        Cover cover = revetment.Cover;
        (double XM, double LevelM) OnLiner(double heightM) => (-heightM * Degrees.Cot(cover.LinerSlopeDeg), heightM - revetment.ToeDepthM);
        (double XM, double LevelM) OnFace(double heightM) =>
            (cover.BaseWidthM - heightM * Degrees.Cot(cover.FaceSlopeDeg), heightM - revetment.ToeDepthM);

        (double XM, double LevelM) toe = OnLiner(0), head = OnLiner(cover.HeightM), shoulder = OnFace(cover.HeightM);
        (double, double)[] beyondPlane = wedge.ExitHeightM == cover.HeightM
            ? [(cover.HeightM / Math.Tan(wedge.AngleRad), head.LevelM)]
            : [OnFace(wedge.ExitHeightM), shoulder];
        (double XM, double LevelM) sea = OnLiner(revetment.SeaHeightM), pond = OnLiner(revetment.PondHeightM);
        double marginM = cover.HeightM / 2;
        return
        [
            .. Outlines.Shape(CoverLabel, toe, OnFace(0), shoulder, head),
            .. Outlines.Shape(WedgeLabel, [toe, .. beyondPlane, head]),
            .. Outlines.Shape(LinerLabel, toe, OnLiner(Math.Max(cover.HeightM, revetment.SeaHeightM))),
            .. Outlines.Shape(SeaLabel, (Math.Min(sea.XM, head.XM) - marginM, sea.LevelM), sea),
            .. Outlines.Shape(PondLabel, pond, (cover.BaseWidthM + marginM, pond.LevelM)),
        ];
    }
}
