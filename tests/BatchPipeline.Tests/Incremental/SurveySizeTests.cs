namespace BatchPipeline.Tests.Incremental;

public sealed class SurveySizeTests
{
    [Theory] // A study's clock stands still, so a run that waited on a timer would never end. A batch holds 100.
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(101)]
    public async Task A_run_ends_without_waiting_on_a_timer(int subjects)
    {
        using var study = new Study(dams: 101);
        var dams = study.Tables["check_dams"];
        dams.ForEach(dam => (dam["catchment_id"], dam["peak_flow_m3_s"]) = ("", "40"));
        study.Tables.Clear();
        study.Tables["check_dams"] = dams[..subjects];

        var run = await study.RunAsync();

        Assert.Equal((subjects, subjects), (run.Subjects, run.Computed));
        Assert.Equal(subjects, study.Export().Count('\n'));
    }
}
