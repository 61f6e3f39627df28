using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Runoff;

/// <summary>A torrent's catchment. Until its method is in place, every catchment is invalid.</summary>
internal sealed class CatchmentKind : Kind
{
    public static CatchmentKind Instance { get; } = new();

    public override string Name => "catchment";

    public override Table Table => CatchmentColumns.Table;

    public override int MethodVersion => 0;

    public override ImmutableArray<Column> Settings => [];

    internal override string Title => "Catchment";

    internal override Catalogue Catalogue { get; } = new();

    internal override ImmutableArray<Quantity> Headlines => [];

    internal override double ExpectedCostMs(Subject subject, Row settings) => 0.05;

    private protected override Assessment Run(Subject subject, Row settings, bool calculate) =>
        new() { Errors = [new InputError(null, subject.Id, "no catchment, since their method is not in place")] };
}
