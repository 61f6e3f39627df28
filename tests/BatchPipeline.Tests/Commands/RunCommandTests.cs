using System.Text.Json;

namespace BatchPipeline.Tests.Commands;

public sealed class RunCommandTests : IDisposable
{
    private static readonly string Dams = Repository.Reference("handbook-dams");

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public async Task The_published_example_is_screened_and_ranked()
    {
        string output = (await workspace.RunAsync("run", Repository.PathOf("examples", "published"))).Expect().Output;

        Assert.Matches(@"check_dam +2 +0 +0 +0", output);
        Assert.Matches(@"Worst structures.*\n.*governing check.*\nfail +\d+\.\d{3} +\w+ +\S+ +\w+\.\w+", output);
    }

    [Fact]
    public async Task Four_workers_on_shuffled_rows_in_another_locale_give_the_same_bytes()
    {
        string survey = workspace.CopySurvey("invented-basin");
        foreach (string table in Directory.GetFiles(survey, "*.csv"))
        {
            string[] lines = File.ReadAllLines(table);
            new Random(1).Shuffle(lines.AsSpan(1));
            File.WriteAllLines(table, lines);
        }

        (workspace.Variables["LC_ALL"], workspace.Variables["BATCHPIPELINE_BATCH_SUBJECTS"]) = ("de_DE.UTF-8", "7");
        (await workspace.RunAsync("run", survey, "--workers", "4")).Expect();

        await Basin.AssertUndisturbedAsync(workspace);
    }

    [Fact]
    public async Task A_bad_cell_makes_its_subject_invalid_and_the_rest_is_assessed()
    {
        string table = Path.Combine(workspace.CopySurvey("handbook-dams"), "check_dams.csv");
        var rows = InventedSurvey.ReadTable(table);
        rows[1]["height_m"] = "tall";
        InventedSurvey.WriteTable(table, rows);

        var outcome = (await workspace.RunAsync("run", "survey", "--json")).Expect(3);

        Assert.Contains("check_dams.csv, row 3, height_m: found \"tall\", expected a number from", outcome.Error);
        Assert.Equal(1, outcome.Json.GetProperty("verdicts").GetProperty("invalid").GetInt32());
        JsonElement error = JsonElement.Parse(await workspace.ExportAsync("--verdict", "invalid")).GetProperty("errors")[0];
        Assert.Equal(["check_dams.csv", "3", "height_m", "tall"], error.EnumerateObject().Take(4).Select(field => field.Value.ToString()));
        (await workspace.RunAsync("run", "survey", "--fail-on", "review")).Expect(4);
    }

    [Fact]
    public async Task A_dry_run_stores_nothing()
    {
        var outcome = (await workspace.RunAsync("run", Dams, "--dry-run")).Expect();

        Assert.Contains("would compute 2 of 2 subjects", outcome.Output);
        Assert.Empty(Directory.GetFileSystemEntries(workspace.Folder.Root));
    }

    [Fact]
    public async Task A_scenario_is_compared_by_its_label_and_outlives_its_files()
    {
        string survey = workspace.CopySurvey("dam-branches");
        (await workspace.RunAsync("run", survey, "--label", "today")).Expect(3);
        (await workspace.RunAsync("run", survey, "--set", "dam_sliding_factor=2.5", "--label", "2050")).Expect(3);
        Directory.Delete(survey, recursive: true);

        JsonElement diff = (await workspace.RunAsync("diff", "today", "2050", "--json")).Expect().Json;

        Assert.Equal((1, 2), (diff.GetProperty("from").GetInt32(), diff.GetProperty("to").GetInt32()));
        JsonElement change = diff.GetProperty("changes")[0];
        Assert.Equal("the setting dam_sliding_factor went from 1.1 to 2.5", change.GetProperty("reasons")[0].GetString());
        Assert.Contains("Run 1 (today) → Run 2 (2050)", (await workspace.RunAsync("diff")).Expect().Output);
        Assert.Contains(
            "Verdict: ", (await workspace.RunAsync("show", change.GetProperty("id").GetString()!, "--run", "today")).Expect().Output);
    }

    [Fact]
    public async Task Names_stay_text_in_the_terminal()
    {
        string table = Path.Combine(workspace.CopySurvey("handbook-dams"), "check_dams.csv");
        var rows = InventedSurvey.ReadTable(table);
        rows.ForEach(row => row["name"] = "[red]壩\u001b[2J");
        InventedSurvey.WriteTable(table, rows);

        foreach (string[] command in new string[][] { ["run", "survey"], ["show", rows[0]["id"]] })
        {
            Assert.Contains(@"[red]壩\u001b[2J", (await workspace.RunAsync(command)).Expect().Output);
        }
    }

    [Fact]
    public async Task An_id_in_two_tables_needs_its_kind()
    {
        string table = Path.Combine(workspace.CopySurvey("handbook-dams"), "check_dams.csv");
        var rows = InventedSurvey.ReadTable(table);
        rows[0]["id"] = "cukeng";
        InventedSurvey.WriteTable(table, rows);
        workspace.Folder.Write("survey/catchments.csv", "id,area_ha,concentration_time_min,design_depth_mm\ncukeng,50,20,600\n");
        (await workspace.RunAsync("run", "survey")).Expect();

        Assert.Contains("--kind catchment or --kind check_dam", (await workspace.RunAsync("show", "cukeng")).Expect(2).Error);
        var shown = await workspace.RunAsync("show", "cukeng", "--kind", "catchment", "--json");
        Assert.Equal("catchment", shown.Json.GetProperty("kind").GetString());
    }
}
