using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Breakwaters.Foundations;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Waves;

namespace BatchPipeline.Engineering.Breakwaters.Steps;

/// <summary>The base reaction, the sea bed's bearing and the mound's slips on the calculation sheet.</summary>
internal sealed class FoundationSteps
{
    public const string CaissonNotes = "沉箱式合成防波堤安定計算";

    private const string Ocdi = "OCDI, Technical Standards for Port and Harbour Facilities in Japan";
    private const string ArcLabel = "Slip circle";
    private const int ArcSegments = 16;

    private readonly Quantity vertical, eccentricity, inclination, maxPressure, minPressure, contactWidth, inclinedFactor;
    private readonly Quantity spreadWidth, maxOnSeabed, minOnSeabed, allowable, planarFactor, circularFactor;
    private readonly CheckRule toePressure, inclinedLoad, bearing, planarSlip, circularSlip;
    private readonly ExhibitLayout arc;
    private readonly WarningRule outsideBase;

    public FoundationSteps(Catalogue catalogue)
    {
        Step step = catalogue.Step(
            "Base reaction",
            "The allowable toe pressure is a rule of thumb. Meyerhof's factors stand in for the chart of inclined loads, "
            + "which the circular slip supersedes.");
        vertical = step.Value("base.vertical_force_kn_m", "Vertical force on the base", "V = W′ − U");
        eccentricity = step.Value("base.eccentricity_m", "Eccentricity", "e = B/2 − xr;  xr = (W′ B/2 − MU − MP)/V");
        inclination = step.Value("base.inclination_deg", "Inclination of the resultant", "θ = atan(P/V)");
        maxPressure = step.Value(
            "base.max_pressure_kn_m2", "Greatest base pressure", "q1 = (V/B)(1 + 6 e/B) (e ≤ B/6), 2 V/(3 xr) (e > B/6)",
            $"{CaissonNotes}, §2");
        minPressure = step.Value(
            "base.min_pressure_kn_m2", "Least base pressure", "q2 = (V/B)(1 − 6 e/B) (e ≤ B/6), 0 (e > B/6)", $"{CaissonNotes}, §2");
        contactWidth = step.Value("base.contact_width_m", "Width in contact", "bc = min(B, 3 xr)");
        inclinedFactor = step.Value(
            "base.inclined_load_factor", "Factor of safety under the inclined load",
            "Fi = γ B² Nγ(φ) max(0, 1 − θ/φ)² (1 − 2 e/B)²/(2 V);  φ = φm + 5° (D > 0), φs + 5° (D = 0)", "Meyerhof (1963)");
        toePressure = step.Advisory("base.toe_pressure", "Toe pressure", "q1", "qta", "kN/m²", WaveStep.GodaBook);
        inclinedLoad = step.Advisory("base.inclined_load", "Eccentric, inclined load", "1.0", "Fi", "", "Meyerhof (1963)");

        step = catalogue.Step("Bearing of the sea bed", "Closed forms stand in for the charts of bearing-capacity factors.");
        string source = $"{CaissonNotes}, §3";
        spreadWidth = step.Value(
            "seabed.spread_width_m", "Loaded width of the sea bed",
            "b1 = bc + D [tan(30° + θs) + tan(30° − θs)];  D = h0 − h′0;  θs = min(θ, 45°)", source);
        maxOnSeabed = step.Value("seabed.max_pressure_kn_m2", "Greatest pressure on the sea bed", "q1′ = q1 bc/b1 + γm D", source);
        minOnSeabed = step.Value("seabed.min_pressure_kn_m2", "Least pressure on the sea bed", "q2′ = q2 bc/b1 + γm D", source);
        allowable = step.Value(
            "seabed.allowable_pressure_kn_m2", "Allowable pressure on the sea bed",
            "qa = [0.5 γs b1 Nγ + γm D (Nq − 1)]/2.5 + γm D  |  min(1.84 k b1 + 5.52 c0, 1.18 k b1 + 6.94 c0)/1.5 + γm D;  "
            + "Nq = exp(π tan φs) tan²(45° + φs/2);  Nγ = (Nq − 1) tan 1.4 φs", source);
        bearing = step.Safety("seabed.bearing", "Bearing of the sea bed", "q1′", "qa", "kN/m²", source);

        step = catalogue.Step("Slip of the mound", "Each factor is the least over a fixed grid of planes or circles.");
        planarFactor = step.Value(
            "mound.planar_slip_factor", "Factor of safety against planar slip",
            "Fp = min (Ws − P tan α) tan φm/(P + Ws tan α);  tan α = s/(B + Br + n s);  Ws = V + γm (B + Br) s/2;  0 ≤ s ≤ D",
            $"{CaissonNotes}, §2");
        circularFactor = step.Value(
            "mound.circular_slip_factor", "Factor of safety against circular slip",
            "Σ (c t + Q tan φ)/(Fc cos α + sin α tan φ) = Σ Q sin α + P |yc|/R", Ocdi);
        planarSlip = step.Safety("mound.planar_slip", "Planar slip in the mound", "1.2", "Fp", "", $"{CaissonNotes}, §2");
        circularSlip = step.Safety("mound.circular_slip", "Circular slip by Bishop's method", "1.0", "Fc", "", Ocdi);
        arc = step.Exhibit("mound.slip_circle", "Critical slip circle", Outlines.Columns, ArcLabel);
        outsideBase = catalogue.Warning("resultant_outside_base", "The resultant lies outside the base, so the foundation is not checked.");
    }

    public void Write(Worksheet sheet, Foundation? foundation, Caisson caisson)
    {
        if (foundation is null)
        {
            sheet.Warn(outsideBase);
            return;
        }

        WriteReaction(sheet, foundation);
        WriteBearing(sheet, foundation);
        WritePlanarSlip(sheet, foundation);
        WriteCircularSlip(sheet, foundation, caisson);
    }

    private void WriteReaction(Worksheet sheet, Foundation foundation)
    {
        BaseReaction reaction = foundation.Reaction;
        sheet.Write(vertical, reaction.VerticalKnM);
        sheet.Write(eccentricity, reaction.EccentricityM);
        sheet.Write(inclination, reaction.InclinationDeg);
        sheet.Write(maxPressure, reaction.MaxPressureKnM2);
        sheet.Write(minPressure, reaction.MinPressureKnM2);
        sheet.Write(contactWidth, reaction.ContactWidthM);
        sheet.Check(toePressure, reaction.MaxPressureKnM2, foundation.AllowableToePressureKnM2);
        if (foundation.BearingLayer is { } layer)
        {
            double factor = Bearing.InclinedLoadFactor(layer, reaction);
            sheet.Write(inclinedFactor, factor);
            sheet.Check(inclinedLoad, 1, factor);
        }
    }

    private void WriteBearing(Worksheet sheet, Foundation foundation)
    {
        SeabedReaction load = foundation.Reaction.SpreadThrough(foundation.Mound);
        sheet.Write(spreadWidth, load.WidthM);
        sheet.Write(maxOnSeabed, load.MaxPressureKnM2);
        sheet.Write(minOnSeabed, load.MinPressureKnM2);
        if (foundation.Seabed is { } seabed)
        {
            double allowableKnM2 = foundation.Soil == SeabedSoil.Sand
                ? Bearing.AllowableOnSandKnM2(seabed, load)
                : Bearing.AllowableOnClayKnM2(seabed, load);
            sheet.Write(allowable, allowableKnM2);
            sheet.Check(bearing, load.MaxPressureKnM2, allowableKnM2);
        }
        else if (!foundation.MissingOfSeabed.IsEmpty)
        {
            sheet.NotChecked(bearing, foundation.MissingOfSeabed);
        }
    }

    private void WritePlanarSlip(Worksheet sheet, Foundation foundation)
    {
        if (foundation.Mound is { Rear: { } rear } mound)
        {
            double factor = PlanarSlip.Factor(foundation.Reaction, mound, rear);
            sheet.Write(planarFactor, factor);
            sheet.Check(planarSlip, PlanarSlip.RequiredFactor, factor);
        }
        else if (!foundation.MissingOfMound.IsEmpty)
        {
            sheet.NotChecked(planarSlip, foundation.MissingOfMound);
        }
    }

    private void WriteCircularSlip(Worksheet sheet, Foundation foundation, Caisson caisson)
    {
        ImmutableArray<Column> missing = foundation.MissingOfMound.AddRange(foundation.MissingOfSeabed);
        if (!missing.IsEmpty)
        {
            sheet.NotChecked(circularSlip, missing);
        }
        else if (CircularSlip.Critical(foundation) is var (factor, circle))
        {
            sheet.Write(circularFactor, factor);
            sheet.Check(circularSlip, CircularSlip.RequiredFactor, factor);
            var points = Enumerable.Range(0, ArcSegments + 1)
                .Select(i => circle.StartXM + (circle.EndXM - circle.StartXM) * i / ArcSegments)
                .Select(xM => (caisson.WidthM + xM, -caisson.BaseDepthM - circle.DepthAtM(xM)));
            sheet.Exhibit(arc, [.. Outlines.Shape(ArcLabel, points)]);
        }
    }
}
