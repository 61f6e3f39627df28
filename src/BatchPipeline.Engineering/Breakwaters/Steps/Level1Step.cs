using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Breakwaters.Sliding;
using BatchPipeline.Engineering.Reliability;
using static BatchPipeline.Engineering.Waves.WaveStep;

namespace BatchPipeline.Engineering.Breakwaters.Steps;

/// <summary>The level-1 width, and FORM on the two models, on the calculation sheet.</summary>
internal sealed class Level1Step
{
    private readonly Quantity widthOfA, model, width, indexOfA, indexOfB;
    private readonly CheckRule check;
    private readonly WarningRule notConverged;

    public Level1Step(Catalogue catalogue, WarningRule notConverged)
    {
        this.notConverged = notConverged;
        Step step = catalogue.Step(
            "Level-1 design by sliding distance",
            "The width at which the factored design wave slides the caisson by the allowable distance. It is left out if a body of 200 m "
            + "is not enough.");
        widthOfA = step.Value(
            "level1.model_a_width_m", "Width by model A", "BA = b* + 2 lf;  D(γP P + γμ μ γU U*, γτ τ) = Sa;  R = γμ μ (γW W* − PB*)",
            $"{Nilim}, eqs. 38 and 39, table 7");
        model = step.Value("level1.model", "Model that decides", "A: P1 < 1.2 μ (W′* − U*)", $"{Nilim}, eq. 40");
        width = step.Value(
            "level1.width_m", "Level-1 width", "B1 = BA  |  b* + 2 lf;  D(E (γP P1 + γμ μ γU U*), γτ τF) = Sa", $"{Nilim}, eqs. 41 and 42");
        indexOfA = step.Value(
            "level1.model_a_index", "Reliability index by model A", "βA = min |u|;  Z = Sa − SA = 0", $"{Nilim}, eq. 35, tables 3–5");
        indexOfB = step.Value(
            "level1.model_b_index", "Reliability index by model B", "βB = min |u|;  Z = Sa − SB = 0", $"{Nilim}, eq. 36, tables 3–5");
        check = step.Advisory("level1.width", "Level-1 width", "B1", "B", "m", $"{Nilim}, eqs. 38–42");
    }

    public void Write(Worksheet sheet, Breakwater breakwater)
    {
        Caisson caisson = breakwater.Section.Caisson;
        if (caisson.IsBlockCovered)
        {
            return;
        }

        (Level1Model a, Level1Model b) = (breakwater.Level1(SlidingModel.A), breakwater.Level1(SlidingModel.B));
        double? bodyOfAM = a.RequiredBodyWidthM(breakwater.Level1TargetIndex);
        SlidingModel deciding = bodyOfAM is { } foundM ? a.ChoiceAt(foundM) : SlidingModel.A;
        double? bodyM = deciding == SlidingModel.A ? bodyOfAM : b.RequiredBodyWidthM(breakwater.Level1TargetIndex);
        double footingsM = 2 * caisson.FootingLengthM;
        sheet.Write(widthOfA, bodyOfAM + footingsM);
        sheet.Write(model, deciding.Word());
        sheet.Write(width, bodyM + footingsM);
        sheet.Check(check, (bodyM ?? Level1Model.WidestBodyM) + footingsM, caisson.WidthM);

        (double? ofA, double? ofB) = (Form.Index(a), Form.Index(b));
        sheet.Write(indexOfA, ofA);
        sheet.Write(indexOfB, ofB);
        if (ofA is null || ofB is null)
        {
            sheet.Warn(notConverged);
        }
    }
}
