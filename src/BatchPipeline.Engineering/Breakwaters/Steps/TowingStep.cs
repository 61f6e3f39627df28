using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Breakwaters.Steps;

/// <summary>The caisson afloat on the calculation sheet.</summary>
internal sealed class TowingStep
{
    private const string Source = $"{FoundationSteps.CaissonNotes}, §4";

    private readonly Quantity draft, metacentricHeight, rollPeriod;
    private readonly CheckRule stability;
    private readonly WarningRule resonance;

    public TowingStep(Catalogue catalogue)
    {
        Step step = catalogue.Step("Towing", "This matters only while the caisson is afloat. Its footings are ignored.");
        draft = step.Value("towing.draft_m", "Draught", "Dr = Wt/(γw b Lc)", Source);
        metacentricHeight = step.Value("towing.metacentric_height_m", "Metacentric height", "GM = b²/(12 Dr) + Dr/2 − KG", Source);
        rollPeriod = step.Value("towing.roll_period_s", "Period of roll", "Tr = 2π K/√(g GM)", Source);
        stability = step.Advisory("towing.stability", "Stability afloat", "0.05 Dr", "GM", "m", Source);
        resonance = catalogue.Warning(
            "roll_resonance", "The floating caisson's period of roll, {0} s, is near that of the waves on the tow.");
    }

    public void Write(Worksheet sheet, Tow? tow, ImmutableArray<Column> missing)
    {
        if (tow is not null)
        {
            sheet.Write(draft, tow.DraftM);
            sheet.Write(metacentricHeight, tow.MetacentricHeightM);
            sheet.Write(rollPeriod, tow.RollPeriodS);
            sheet.Check(stability, tow.RequiredMetacentricHeightM, tow.MetacentricHeightM);
            if (tow is { Resonates: true, RollPeriodS: { } periodS })
            {
                sheet.Warn(resonance, periodS);
            }
        }
        else if (!missing.IsEmpty)
        {
            sheet.NotChecked(stability, missing);
        }
    }
}
