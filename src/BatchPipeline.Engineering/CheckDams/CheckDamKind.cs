using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Inventories;
using BatchPipeline.Engineering.Runoff;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>A slit, comb, grid or solid check dam, by the Soil and Water Conservation Bureau's handbook 透過性防砂壩.</summary>
internal sealed class CheckDamKind : Kind<CheckDam>
{
    public static CheckDamKind Instance { get; } = new();

    public override string Name => "check_dam";

    public override Table Table => CheckDamColumns.Table;

    public override int MethodVersion => 1;

    public override ImmutableArray<Column> Settings { get; } =
    [
        CheckDamSettings.OverturningFactor, CheckDamSettings.SlidingFactor, CheckDamSettings.SlidingFactorHigh,
        CheckDamSettings.SeismicZone,
    ];

    internal override string Title => "Check dam";

    internal override Catalogue Catalogue => DamCatalogue.All;

    internal override ImmutableArray<Quantity> Headlines =>
    [
        DamCatalogue.Flood.PeakFlow, DamCatalogue.Ranking.CriticalFlow, DamCatalogue.Ranking.ReturnPeriod,
        DamCatalogue.Ranking.ReturnPeriodBound, DamCatalogue.Ranking.RequiredSlope,
    ];

    internal override Kind DrawsOn => CatchmentKind.Instance;

    internal override double ExpectedCostMs(Subject subject, Row settings) => 0.05;

    internal override ILinker CreateLinker(Inventory inventory, Func<string, Handover> handoverOf) =>
        new CatchmentLinker(inventory, handoverOf);

    protected override CheckDam? Read(InputReader inputs) => new CheckDamReader(inputs).Read();

    protected override void Calculate(CheckDam model, Worksheet sheet) => new DamCalculation(model, sheet).Write();
}
