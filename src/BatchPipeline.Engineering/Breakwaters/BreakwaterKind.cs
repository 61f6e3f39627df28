using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Breakwaters.Sliding;
using BatchPipeline.Engineering.Breakwaters.Steps;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Reliability;
using BatchPipeline.Engineering.Waves;

namespace BatchPipeline.Engineering.Breakwaters;

/// <summary>A caisson breakwater's cross-section, per metre run.</summary>
internal sealed class BreakwaterKind : Kind<Breakwater>
{
    private const double FixedCostMs = 0.5;
    private const double StormCostMs = 0.00045;

    private readonly WaveStep wave;
    private readonly PressureStep pressure;
    private readonly StabilityStep stability;
    private readonly FoundationSteps foundation;
    private readonly TowingStep towing;
    private readonly ReliabilityStep reliability;
    private readonly OverloadStep overload;
    private readonly Level1Step level1;
    private readonly SimulationStep storm, life;

    private BreakwaterKind()
    {
        wave = new WaveStep(Catalogue, showsShoaling: true);
        pressure = new PressureStep(Catalogue);
        stability = new StabilityStep(Catalogue);
        foundation = new FoundationSteps(Catalogue);
        towing = new TowingStep(Catalogue);
        reliability = new ReliabilityStep(Catalogue);
        overload = new OverloadStep(Catalogue);
        level1 = new Level1Step(Catalogue, reliability.NotConverged);
        storm = SimulationStep.OfStorm(Catalogue);
        life = SimulationStep.OfLife(Catalogue);
        Headlines = [stability.SlidingFactor, stability.OverturningFactor, reliability.SystemIndex, storm.Mean, stability.MinimumWidth];
    }

    public static BreakwaterKind Instance { get; } = new();

    public override string Name => "breakwater";

    public override Table Table => BreakwaterColumns.Table;

    public override int MethodVersion => 1;

    public override ImmutableArray<Column> Settings { get; } =
    [
        CommonSettings.Seed, SeaSettings.SeaLevelRise, BreakwaterSettings.Trials, BreakwaterSettings.AllowableSliding,
        BreakwaterSettings.StormDuration, BreakwaterSettings.MaxSliding, BreakwaterSettings.ServiceLife,
        BreakwaterSettings.MinimumReliabilityIndex, BreakwaterSettings.OverloadFactor, BreakwaterSettings.Level1TargetIndex,
    ];

    internal override string Title => "Breakwater";

    internal override Catalogue Catalogue { get; } = new();

    internal override ImmutableArray<Quantity> Headlines { get; }

    internal override double ExpectedCostMs(Subject subject, Row settings)
    {
        double years = subject.Inputs.Number(BreakwaterColumns.ServiceLife) ?? settings.Get(BreakwaterSettings.ServiceLife);
        return FixedCostMs + StormCostMs * settings.Get(BreakwaterSettings.Trials) * (1 + years);
    }

    protected override Breakwater? Read(InputReader inputs) => Breakwater.Read(inputs);

    protected override void Calculate(Breakwater model, Worksheet sheet)
    {
        Section section = model.Section;
        wave.Write(sheet, section.Wave);
        pressure.Write(sheet, model);
        stability.Write(sheet, section);
        foundation.Write(sheet, model.Foundation, section.Caisson);
        towing.Write(sheet, model.Towing.Tow, model.Towing.Missing);
        reliability.Write(
            sheet, Form.Index(ForceBalance.Sliding(section, model.Uncertainties)),
            Form.Index(ForceBalance.Overturning(section, model.Uncertainties)), model.MinimumIndex);
        overload.Write(sheet, Overload.Of(section, model.OverloadFactor));
        level1.Write(sheet, model);
        storm.Write(sheet, model.SimulateStorm(), model.Plan.AllowableM);
        life.Write(sheet, model.SimulateLife(), model.Plan.AllowableM);
    }
}
