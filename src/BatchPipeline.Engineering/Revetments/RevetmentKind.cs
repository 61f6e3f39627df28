using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Waves;

namespace BatchPipeline.Engineering.Revetments;

/// <summary>The cover that holds down the liner of an offshore landfill's revetment, per metre run.</summary>
internal sealed class RevetmentKind : Kind<Revetment>
{
    private readonly WaveStep wave;
    private readonly LinerSteps liner;
    private readonly WedgeStep wedge;
    private readonly CoverSafetyStep safety;

    private RevetmentKind()
    {
        wave = new WaveStep(Catalogue, showsShoaling: false);
        liner = new LinerSteps(Catalogue);
        wedge = new WedgeStep(Catalogue);
        safety = new CoverSafetyStep(Catalogue);
        Headlines = [safety.SafetyFactor, safety.Index, safety.RequiredWidth, safety.Remedy];
    }

    public static RevetmentKind Instance { get; } = new();

    public override string Name => "revetment";

    public override Table Table => RevetmentColumns.Table;

    public override int MethodVersion => 1;

    public override ImmutableArray<Column> Settings { get; } =
    [
        SeaSettings.SeaLevelRise, RevetmentSettings.SafetyFactor, RevetmentSettings.PartialFactors, RevetmentSettings.TargetIndex,
        RevetmentSettings.ResistanceCov,
    ];

    internal override string Title => "Revetment";

    internal override Catalogue Catalogue { get; } = new();

    internal override ImmutableArray<Quantity> Headlines { get; }

    internal override double ExpectedCostMs(Subject subject, Row settings) => 0.4;

    protected override Revetment? Read(InputReader inputs) => Revetment.Read(inputs);

    protected override void Calculate(Revetment model, Worksheet sheet)
    {
        var load = LinerLoad.Of(model);
        var forces = new LinerForces(model.ResultantKnM(load.Profile), model.ResultantKnM(model.HydrostaticProfile));
        var wedges = new TrialWedges(model.Cover);
        Wedge critical = wedges.Critical(model.Cover.TopWidthM);
        wave.Write(sheet, model.Wave);
        liner.Write(sheet, model, load, forces);
        wedge.Write(sheet, model, critical);
        safety.Write(sheet, model.Safety, forces, critical.ResistanceKnM, wedges);
    }
}
