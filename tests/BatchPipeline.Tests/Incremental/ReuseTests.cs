using System.Globalization;
using BatchPipeline.Engineering;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.FaultyWorker;
using BatchPipeline.Pipeline.Contracts;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Tests.Incremental;

public sealed class ReuseTests : IAsyncLifetime
{
    private const int Subjects = 2 + 40 + 200 + 2 + 1;

    private readonly Study study = new(dams: 200);

    public async ValueTask InitializeAsync() => Assert.Equal(Subjects, (await study.RunAsync()).Computed);

    public ValueTask DisposeAsync()
    {
        study.Dispose();
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task Reordering_and_renaming_compute_nothing_and_the_new_name_is_exported()
    {
        study.Tables.Values.ToList().ForEach(rows => rows.Reverse());
        study.Row("check_dams", "D7")["name"] = "Upper weir";

        Assert.Equal(0, (await study.RunAsync()).Computed);

        Assert.Contains("\"id\":\"D7\",\"name\":\"Upper weir\"", study.Export());
        Assert.Contains("\"id\":\"D7\",\"name\":\"Dam 7\"", study.Export(run: "1"));
        Assert.Empty(study.Diff());
    }

    [Fact]
    public async Task A_new_year_computes_its_gauge_and_what_draws_on_it_and_is_named_as_the_cause()
    {
        study.AddMaximum("G1", 2025, 1400);
        var pending = study.Pending();

        var run = await study.RunAsync();

        Assert.Equal(1 + 20 + 100, run.Computed);
        Assert.All(pending, subject => Assert.Equal(1, int.Parse(subject.Id[1..], CultureInfo.InvariantCulture) % 2));
        var changes = study.Diff();
        Assert.All(changes, each => Assert.Contains("gained 2025 (1,400 mm)", each.Reasons));
        Assert.Matches(@"^gauge G1: gained 2025 .*; catchment C\d+: peak_flow_m3_s went from [\d.,]+ to [\d.,]+ m³/s", changes[0].Reasons);
        Assert.True(changes[0].Change.NewlyFails);
        Assert.DoesNotContain(changes.SkipWhile(each => each.Change.NewlyFails), each => each.Change.NewlyFails);
    }

    [Fact]
    public async Task Readings_that_change_no_annual_maximum_stop_at_the_gauge()
    {
        var days = Enumerable.Range(0, 365).Select(day => new Dictionary<string, string>
        {
            ["gauge_id"] = "G0",
            ["time"] = new DateOnly(2025, 1, 1).AddDays(day).ToString("O", CultureInfo.InvariantCulture),
            ["depth_mm"] = day == 200 ? "300" : "1",
        }).ToList();
        study.Tables["rainfall"] = days[..360];
        await study.RunAsync();

        study.Tables["rainfall"] = days;

        Assert.All(study.Pending(), subject => Assert.Equal("gauge", subject.Kind));
        Assert.InRange((await study.RunAsync()).Computed, 0, 1);
    }

    [Theory]
    [InlineData("sea_level_rise_m", "0.5", "breakwater revetment")]
    [InlineData("dam_sliding_factor", "1.3", "check_dam")]
    [InlineData("liner_safety_factor", "1.5", "revetment")]
    public async Task A_setting_computes_only_the_kinds_that_read_it(string setting, string value, string kinds)
    {
        study.Settings[setting] = value;

        Assert.Equal(kinds.Split(' '), study.Pending().Select(subject => subject.Kind).Distinct());

        await study.RunAsync();
        Assert.NotEmpty(study.Diff());
        Assert.All(study.Diff(), each => Assert.Matches($"the setting {setting} went from .* to {value}", each.Reasons));
    }

    [Fact]
    public async Task Stating_a_default_setting_computes_nothing()
    {
        study.Settings["climate_factor"] = "1.0";

        Assert.Equal(0, (await study.RunAsync()).Computed);
    }

    [Fact]
    public async Task A_changed_cell_computes_its_subject_and_is_named()
    {
        study.Row("check_dams", "D3")["spillway_width_m"] = "12.5";

        Assert.Equal(1, (await study.RunAsync()).Computed);

        Assert.Matches(@"^spillway_width_m went from [\d.]+ to 12.5", Assert.Single(study.Diff()).Reasons);
    }

    [Fact]
    public async Task Added_and_removed_subjects_are_in_the_diff()
    {
        study.Row("check_dams", "D3")["id"] = "D3a";

        await study.RunAsync();

        Assert.Equal(["new in the survey", "no longer in the survey"], study.Diff().Select(each => each.Reasons));
    }

    [Fact]
    public async Task A_new_method_version_computes_its_kind()
    {
        study.Kinds = new KindSet(Kinds.Standard.All.Replace(Kinds.CheckDam, new AlteredKind(Kinds.CheckDam, versionsAhead: 1)));

        Assert.All(study.Pending(), subject => Assert.Contains("the check_dam method went from version", subject.Reasons[0].ToString()));
        Assert.Equal(200, (await study.RunAsync()).Computed);
    }

    [Fact] // The stamp is hashed into each fingerprint
    public void A_method_is_stamped_with_the_versions_upstream_of_it() => Assert.Matches(
        $"^check_dam .* on catchment {Kinds.Catchment.MethodVersion} .* on gauge {Kinds.Gauge.MethodVersion} ",
        MethodStamp.Of(Kinds.CheckDam));

    [Fact]
    public async Task A_full_run_reuses_nothing_and_exports_the_same()
    {
        var run = await study.RunAsync(isFull: true);

        Assert.Equal((Subjects, 0), (run.Computed, run.Reused));
        Assert.Equal(study.Export(run: "1"), study.Export());
    }

    [Fact]
    public async Task Pruning_keeps_each_remaining_run_whole_and_drops_what_only_the_others_used()
    {
        foreach (string factor in new[] { "1.2", "1.4" })
        {
            study.Settings["dam_sliding_factor"] = factor;
            await study.RunAsync();
        }

        (string second, string third, long bytes) = (study.Export("2"), study.Export("3"), new FileInfo(study.Database).Length);

        Assert.Equal((1, 200), Pruning.Prune(study.Database, keep: 2));

        Assert.Equal((second, third), (study.Export("2"), study.Export("3")));
        Assert.True(new FileInfo(study.Database).Length < bytes);
        Assert.Equal(0, (await study.RunAsync()).Computed);
        study.Settings.Remove("dam_sliding_factor");
        Assert.Equal(200, (await study.RunAsync()).Computed);
    }
}
