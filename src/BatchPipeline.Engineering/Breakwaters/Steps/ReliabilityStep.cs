using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Breakwaters.Sliding;
using BatchPipeline.Engineering.Reliability;
using static BatchPipeline.Engineering.Waves.WaveStep;

namespace BatchPipeline.Engineering.Breakwaters.Steps;

/// <summary>FORM on the balance of forces, on the calculation sheet.</summary>
internal sealed class ReliabilityStep
{
    private readonly Quantity slidingIndex, overturningIndex, slidingProbability, overturningProbability, systemProbability, inFiftyYears;
    private readonly CheckRule system;

    public ReliabilityStep(Catalogue catalogue)
    {
        Step step = catalogue.Step(
            "Reliability by the balance of forces",
            "The probabilities hold if the 50-year wave comes. Sliding and overturning count as independent, and bearing is left out.");
        slidingIndex = step.Value(
            "reliability.sliding_index", "Reliability index in sliding",
            "βs = min |u|;  Z = μ Xμ (W′ − G U) − G P = 0;  G = Xo Xt Xb Xf", $"{Nilim}, eq. 18 and table 1");
        overturningIndex = step.Value(
            "reliability.overturning_index", "Reliability index in overturning", "βo = min |u|;  Z = W′ B/2 − G (MU + MP) = 0",
            $"{Nilim}, table 1");
        SystemIndex = step.Value("reliability.system_index", "System reliability index", "βsys = −Φ⁻¹(psys)", $"{Nilim}, eq. 19");
        slidingProbability = step.Value("reliability.sliding_probability", "Probability of sliding", "ps = Φ(−βs)", $"{Nilim}, eq. 19");
        overturningProbability = step.Value(
            "reliability.overturning_probability", "Probability of overturning", "po = Φ(−βo)", $"{Nilim}, eq. 19");
        systemProbability = step.Value("reliability.system_probability", "Probability of either", "psys = ps + po − ps po");
        inFiftyYears = step.Value(
            "reliability.system_probability_50y", "Probability of either in 50 years", "psys (1 − 0.98^50)", $"{Nilim}, eq. 28");
        system = step.Advisory("reliability.system", "System reliability", "βmin", "βsys", "", Nilim);
        NotConverged = catalogue.Warning(
            "form_not_converged", "The search for a reliability index did not converge, and that index is left out.");
    }

    public Quantity SystemIndex { get; }

    public WarningRule NotConverged { get; }

    /// <summary>Writes the two indices and what follows from them. One that was not found leaves a warning in place of them all.</summary>
    public void Write(Worksheet sheet, double? inSliding, double? inOverturning, double minimumIndex)
    {
        if (inSliding is not { } sliding || inOverturning is not { } overturning)
        {
            sheet.Warn(NotConverged);
            return;
        }

        (double index, double probability) = ReliabilityIndex.OfSeries(sliding, overturning);
        sheet.Write(slidingIndex, sliding);
        sheet.Write(overturningIndex, overturning);
        sheet.Write(SystemIndex, index);
        sheet.Write(slidingProbability, ReliabilityIndex.FailureProbability(sliding));
        sheet.Write(overturningProbability, ReliabilityIndex.FailureProbability(overturning));
        sheet.Write(systemProbability, probability);
        sheet.Write(inFiftyYears, probability * ForceBalance.EncounterProbability);
        sheet.Check(system, minimumIndex, index);
    }
}
