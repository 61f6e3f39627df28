using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Tests.Assessments;

public sealed class VerdictTests
{
    private static readonly Checked SafetyFailure = new("a", Severity.Safety, Demand: 2, Capacity: 1);
    private static readonly Checked AdvisoryFailure = new("b", Severity.Advisory, Demand: 5, Capacity: 1);

    [Theory]
    [InlineData(1, 2, 0.5)]
    [InlineData(1000, 1, 99)]
    [InlineData(1, 0, 99)]
    [InlineData(1, -1, 99)]
    [InlineData(0, 0, 0)]
    [InlineData(-1, -2, 0)]
    public void Utilisation_is_demand_over_capacity_within_its_limits(double demand, double capacity, double expected) =>
        Assert.Equal(expected, new Checked("a", Severity.Safety, demand, capacity).Utilisation);

    [Theory]
    [InlineData(double.NaN, 1)]
    [InlineData(1, double.NaN)]
    public void NaN_never_passes(double demand, double capacity) =>
        Assert.False(new Checked("a", Severity.Safety, demand, capacity).Passes);

    [Fact]
    public void The_gravest_finding_decides_the_verdict()
    {
        Assert.Equal(Verdict.Pass, new Assessment { Checks = [new NotChecked("a", Severity.Safety, ["x"])] }.Verdict);
        Assert.Equal(Verdict.Review, new Assessment { Checks = [AdvisoryFailure] }.Verdict);
        Assert.Equal(Verdict.Review, new Assessment { Warnings = [new Warning("w", "")] }.Verdict);
        Assert.Equal(Verdict.Review, new Assessment { UpstreamWarnings = [new UpstreamWarning("gauge", "G", "w")] }.Verdict);
        Assert.Equal(Verdict.Fail, new Assessment { Checks = [AdvisoryFailure, SafetyFailure] }.Verdict);
        Assert.Equal(Verdict.Invalid, new Assessment { Checks = [SafetyFailure], Errors = [new InputError("x", "", "")] }.Verdict);
    }

    [Fact]
    public void The_earliest_of_the_highest_safety_checks_governs() =>
        Assert.Same(
            SafetyFailure, new Assessment { Checks = [AdvisoryFailure, SafetyFailure, SafetyFailure with { Key = "c" }] }.Governing);
}
