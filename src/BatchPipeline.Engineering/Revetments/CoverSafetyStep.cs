using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Reliability;
using static BatchPipeline.Engineering.Revetments.LinerSteps;

namespace BatchPipeline.Engineering.Revetments;

/// <summary>A cover's three checks and its remedy, on the calculation sheet.</summary>
internal sealed class CoverSafetyStep
{
    private readonly Quantity resistanceFactor, waveFactor, hydrostaticFactor, probability, requiredResistance;
    private readonly CheckRule global, partial, reliability;

    public CoverSafetyStep(Catalogue catalogue)
    {
        Step step = catalogue.Step(
            "Safety of the cover",
            "The printed partial factors do not follow from the printed statistics: a cover that just meets them has an index of about 2.");
        SafetyFactor = step.Value("cover.safety_factor", "Factor of safety of the cover", "F = R/(S1 + S2)", LinerNotes);
        resistanceFactor = step.Value(
            "partial.resistance_factor", "Partial factor on the resistance", "γR = 0.65  |  0.90 (1 − 0.77 βT VR)", LinerNotes);
        waveFactor = step.Value(
            "partial.wave_factor", "Partial factor on the wave force", "γS1 = 1.20  |  0.88 (1 + 0.47 · 0.22 βT)", LinerNotes);
        hydrostaticFactor = step.Value(
            "partial.hydrostatic_factor", "Partial factor on the hydrostatic force", "γS2 = 1.30  |  1 + 0.40 · 0.20 βT", LinerNotes);
        Index = step.Value(
            "reliability.index", "Reliability index",
            "βR = (0.9 R − 0.88 S1 − S2)/√((0.9 VR R)² + (0.88 · 0.22 S1)² + (0.2 S2)²)", LinerNotes);
        probability = step.Value("reliability.failure_probability", "Probability of failure", "Φ(−βR)");
        global = step.Safety("cover.global_factor", "Cover, by the global factor", "f", "F", "", LinerNotes);
        partial = step.Safety("cover.partial_factors", "Cover, by partial factors", "γS1 S1 + γS2 S2", "γR R", "kN/m", LinerNotes);
        reliability = step.Advisory("cover.reliability", "Reliability of the cover", "βT", "βR", "", LinerNotes);

        step = catalogue.Step(
            "Required cover", "The height and both slopes are held. Where no width is enough, the cover must be higher or heavier.");
        requiredResistance = step.Value(
            "cover.required_resistance_kn_m", "Required resistance", "Rreq = max(f (S1 + S2), (γS1 S1 + γS2 S2)/γR)");
        RequiredWidth = step.Value("cover.required_top_width_m", "Required width of the cover at its top", "min ℓ1;  R(ℓ1) ≥ Rreq");
        Remedy = step.Value("cover.remedy", "Remedy");
    }

    public Quantity SafetyFactor { get; }

    public Quantity Index { get; }

    public Quantity RequiredWidth { get; }

    public Quantity Remedy { get; }

    public void Write(Worksheet sheet, CoverSafety safety, LinerForces forces, double resistanceKnM, TrialWedges wedges)
    {
        double factor = resistanceKnM / forces.TotalKnM, index = safety.Index(resistanceKnM, forces);
        sheet.Write(SafetyFactor, factor);
        sheet.Write(resistanceFactor, safety.PartialFactors.Resistance);
        sheet.Write(waveFactor, safety.PartialFactors.Wave);
        sheet.Write(hydrostaticFactor, safety.PartialFactors.Hydrostatic);
        sheet.Write(Index, index);
        sheet.Write(probability, ReliabilityIndex.FailureProbability(index));
        sheet.Check(global, safety.GlobalFactor, factor);
        sheet.Check(partial, safety.FactoredLoadKnM(forces), safety.PartialFactors.Resistance * resistanceKnM);
        sheet.Check(reliability, safety.TargetIndex, index);

        double requiredKnM = safety.RequiredResistanceKnM(forces);
        double? widthM = wedges.RequiredTopWidthM(requiredKnM);
        sheet.Write(requiredResistance, requiredKnM);
        sheet.Write(RequiredWidth, widthM);
        sheet.Write(Remedy, resistanceKnM >= requiredKnM ? "none" : widthM is null ? "raise" : "widen");
    }
}
