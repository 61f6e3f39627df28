using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Breakwaters.Sliding;
using static BatchPipeline.Engineering.Waves.WaveStep;

namespace BatchPipeline.Engineering.Breakwaters.Steps;

/// <summary>One of the two sliding simulations on the calculation sheet.</summary>
internal sealed class SimulationStep
{
    private const string Note =
        "A simulated probability is not a damage rate: for composite sections it is several times lower than the rate observed in Japan. "
        + "Read the reliability index beside it. With fewer than about 30 trials "
        + "beyond the allowable distance, the standard errors are rough.";

    private readonly Quantity trials, meanError, probability, probabilityError;
    private readonly Quantity? inFiftyYears;
    private readonly CheckRule check;

    private SimulationStep(Step step, string group, string meanLabel, string source, bool isConditional)
    {
        trials = step.Value($"{group}.trials", "Trials", "n");
        Mean = step.Value($"{group}.expected_sliding_m", meanLabel, "E[S] = Σ min(S, Smax)/n", source);
        meanError = step.Value($"{group}.expected_sliding_se_m", "Standard error of the expected sliding", "sd(S)/√n");
        probability = step.Value(
            $"{group}.sliding_probability", "Simulated probability of excess sliding (not a damage rate)", "p = #(S > Sa)/n", source);
        probabilityError = step.Value($"{group}.sliding_probability_se", "Standard error of the simulated probability", "√(p (1 − p)/n)");
        inFiftyYears = isConditional
            ? step.Value(
                $"{group}.sliding_probability_50y", "Simulated probability in 50 years (not a damage rate)", "p (1 − 0.98^50)",
                $"{Nilim}, eq. 28")
            : null;
        check = step.Advisory($"{group}.expected_sliding", meanLabel, "E[S]", "Sa", "m", source);
    }

    public Quantity Mean { get; }

    public static SimulationStep OfStorm(Catalogue catalogue) => new(
        catalogue.Step("Simulated sliding in the 50-year storm", Note),
        "storm", "Expected sliding in the 50-year storm", $"{Nilim}, §3.1 and table 1", isConditional: true);

    public static SimulationStep OfLife(Catalogue catalogue) => new(
        catalogue.Step("Simulated sliding over the service life", Note),
        "life", "Expected sliding over the service life", $"{Nilim}, §2.3 and table 2", isConditional: false);

    public void Write(Worksheet sheet, SlidingEstimate? estimate, double allowableM)
    {
        if (estimate is null)
        {
            return;
        }

        sheet.Write(trials, estimate.Trials);
        sheet.Write(Mean, estimate.MeanM);
        sheet.Write(meanError, estimate.MeanErrorM);
        sheet.Write(probability, estimate.Probability);
        sheet.Write(probabilityError, estimate.ProbabilityError);
        if (inFiftyYears is not null)
        {
            sheet.Write(inFiftyYears, estimate.Probability * ForceBalance.EncounterProbability);
        }

        sheet.Check(check, estimate.MeanM, allowableM);
    }
}
