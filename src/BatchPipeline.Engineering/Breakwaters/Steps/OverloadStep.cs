using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Breakwaters.Sliding;
using static BatchPipeline.Engineering.Waves.WaveStep;

namespace BatchPipeline.Engineering.Breakwaters.Steps;

/// <summary>The single overload wave on the calculation sheet.</summary>
internal sealed class OverloadStep
{
    private readonly Quantity pulse, sineFactor, sliding, modelA, modelB, model;

    public OverloadStep(Catalogue catalogue)
    {
        Step step = catalogue.Step(
            "Sliding under one overload wave", "One wave above the highest design wave, with everything else at its design value.");
        pulse = step.Value(
            "overload.pulse_duration_s", "Duration of the pulse", "τ = τF/((λ2 α*)^0.3 + 1)²;  τF = max(0.4, 0.5 − H/8h) T;  H = ko Hmax",
            $"{Nilim}, eqs. 25–27");
        sineFactor = step.Value(
            "overload.sine_factor", "Reduction of the standing wave", "γP = max(0, 1 − π/(P1 T) ∫ max(0, P2(t) − P1 sin 2πt/T) dt)",
            $"{Nilim}, eq. 24");
        sliding = step.Value(
            "overload.sliding_m", "Sliding distance", "M S″ = P(t) + μ U(t) − R;  R = μ W′;  M = W/g + 1.0855 ρ h′²",
            $"{Nilim}, eqs. 20–23");
        modelA = step.Value(
            "overload.model_a_m", "Sliding distance by model A", "SA = D(P + μ U, τ);  D(F, τ) = (3 + 2√2) τ² max(0, F − R)³/(12 M F²)",
            $"{Nilim}, eq. 31");
        modelB = step.Value(
            "overload.model_b_m", "Sliding distance by model B",
            "SB = D(E (P1 + μ U), τF);  E = (4/3) tanh(P1/max(μ (W′ − U), 10⁻⁹))", $"{Nilim}, eqs. 32–34");
        model = step.Value("overload.model", "Model that applies", "A: P1 < 1.2 μ (W′ − U)", $"{Nilim}, eq. 40");
    }

    public void Write(Worksheet sheet, Overload overload)
    {
        sheet.Write(pulse, overload.PulseS);
        sheet.Write(sineFactor, overload.SineFactor);
        sheet.Write(sliding, overload.SlidingM);
        sheet.Write(modelA, overload.ModelAM);
        sheet.Write(modelB, overload.ModelBM);
        sheet.Write(model, overload.Model.Word());
    }
}
