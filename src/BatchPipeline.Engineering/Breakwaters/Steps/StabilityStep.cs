using BatchPipeline.Engineering.Assessments;
using static BatchPipeline.Engineering.Waves.WaveStep;

namespace BatchPipeline.Engineering.Breakwaters.Steps;

/// <summary>Weight, sliding, overturning and the minimum width on the calculation sheet.</summary>
internal sealed class StabilityStep
{
    private readonly Quantity weightSource, weight, buoyancy, slidingWidth, overturningWidth;
    private readonly CheckRule sliding, overturning;

    public StabilityStep(Catalogue catalogue)
    {
        Step step = catalogue.Step(
            "Static stability",
            "The weight acts at the middle of the base. For a minimum width, the body is widened at the same weight a metre.");
        weightSource = step.Value("static.weight_source", "Source of the weight");
        weight = step.Value(
            "static.weight_kn_m", "Weight in air",
            "W = γrc Vrc + γc (Vlid + Vsup + Vbal) + γf Vfill  |  γrc (A a/100 + Af) + γc b (hc0 − top) + γf A f/100;  "
            + "A = b (h′0 + top);  top = min(WL + htop, hc0)");
        buoyancy = step.Value("static.buoyancy_kn_m", "Buoyancy", "PB = γw (b h′ + Af);  Af = 2 lf tf;  W′ = W − PB");
        SlidingFactor = step.Value("static.sliding_factor", "Factor of safety against sliding", "Fs = μ (W′ − U)/P", $"{Nilim}, eq. 1");
        OverturningFactor = step.Value(
            "static.overturning_factor", "Factor of safety against overturning", "Fo = (W′ B/2 − MU)/MP", GodaBook);
        slidingWidth = step.Value(
            "static.sliding_width_m", "Width needed against sliding",
            "Bs = max(0, (1.2 P/μ − w0)/(w − pu/2)) + 2 lf;  w = (W − γrc Af)/b − γw h′;  w0 = (γrc − γw) Af");
        overturningWidth = step.Value(
            "static.overturning_width_m", "Width needed against overturning",
            "Bo = max(0, b*) + 2 lf;  (w/2 − pu/3) b*² + (w0/2 + (w − pu/2) lf) b* + w0 lf − 1.2 MP = 0");
        MinimumWidth = step.Value("static.minimum_width_m", "Minimum width", "Bmin = max(Bs, Bo)");
        sliding = step.Safety("static.sliding", "Sliding", "1.2", "Fs", "", $"{Nilim}, eq. 1");
        overturning = step.Safety("static.overturning", "Overturning", "1.2", "Fo", "", GodaBook);
    }

    public Quantity SlidingFactor { get; }

    public Quantity OverturningFactor { get; }

    public Quantity MinimumWidth { get; }

    public void Write(Worksheet sheet, Section section)
    {
        sheet.Write(weightSource, section.Weight.Source);
        sheet.Write(weight, section.Weight.TotalKnM);
        sheet.Write(buoyancy, section.BuoyancyKnM);
        sheet.Write(SlidingFactor, section.SlidingFactor);
        sheet.Write(OverturningFactor, section.OverturningFactor);
        sheet.Write(slidingWidth, section.SlidingWidthM);
        sheet.Write(overturningWidth, section.OverturningWidthM);
        sheet.Write(MinimumWidth, section.MinimumWidthM);
        sheet.Check(sliding, Section.RequiredFactor, section.SlidingFactor);
        sheet.Check(overturning, Section.RequiredFactor, section.OverturningFactor);
    }
}
