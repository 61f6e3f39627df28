using AngleSharp.Dom;
using BatchPipeline.Reports.Folders;

namespace BatchPipeline.Reports.Tests;

public sealed class ReportTests(ScreenedBasin basin) : IDisposable
{
    private readonly Workspace space = new();

    private string[] Sheets => Directory.GetFiles(space.Folder.PathOf("report/sheets"));

    public void Dispose() => space.Dispose();

    [Fact]
    public async Task Every_subject_has_a_safely_named_sheet_every_link_leads_to_one_and_users_text_stays_text()
    {
        (await ReportAsync()).Expect();

        Assert.Equal(ScreenedBasin.Subjects, Sheets.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.All(Sheets, sheet => Assert.Matches(@"^[\w-]{1,70}\.html$", Path.GetFileName(sheet)));
        Assert.Equal(["report"], Directory.GetFileSystemEntries(space.Folder.Root).Select(Path.GetFileName));
        foreach (string file in Sheets.Append(space.Folder.PathOf("report/index.html")))
        {
            IDocument page = Shown.Open(file);
            Assert.Empty(page.QuerySelectorAll("img, [src], [onerror], td b, dd b"));
            Assert.All(page.QuerySelectorAll("a[href]").Select(link => link.GetAttribute("href")!).Distinct(), address => Assert.True(
                address is ['#', ..] ? page.GetElementById(address[1..]) is not null
                : File.Exists(Path.Combine(Path.GetDirectoryName(file)!, address.Split('?', '#')[0])),
                $"{file} links to {address}"));
        }

        Assert.All(ScreenedBasin.AwkwardIds, id => Assert.Equal(id, Page(FolderSite.PathOf("check_dam", id)).Text("h1 .id")));
    }

    [Fact]
    public async Task The_overview_gives_changes_problems_gaps_and_settings()
    {
        (await ReportAsync("--sheets", "0")).Expect();

        IDocument page = Page("index.html");
        List<string> changes = page.Texts("#changes tbody tr");
        Assert.Contains(changes, row => row.Contains(ScreenedBasin.Weakened) && row.Contains("spillway_height_m went from"));
        Assert.Contains(changes, row => row.Contains(ScreenedBasin.Removed) && row.Contains("no longer in the survey"));
        Assert.Contains("check_dams.csv, row 4, height_m Found “<b>tall</b>”", page.Text("#problems tbody tr"));
        Assert.Contains(page.Texts("#run tbody tr"), row => row.EndsWith("trials 100", StringComparison.Ordinal));

        List<string> gap = page.QuerySelector("#gaps tbody tr")!.Texts("td");
        string lines = await space.ExportAsync("--db", basin.Database, "--kind", "check_dam");
        int waiting = lines.Split("\"missing\":[").Skip(1).Count(rest => rest.Split(']')[0].Contains($"\"{gap[0]}\""));
        Assert.Equal(Numbers.Count(waiting), gap[4]);
    }

    [Fact]
    public async Task A_cap_keeps_the_worst_with_what_they_draw_on_and_says_so()
    {
        Outcome outcome = (await ReportAsync("--sheets", "20")).Expect();

        IDocument page = Page("index.html");
        Assert.Equal(20, Sheets.Length);
        Assert.Contains($"{ScreenedBasin.Subjects - 20} subjects", outcome.Output);
        Assert.Contains($"sheets for 20 of {ScreenedBasin.Subjects} subjects", page.Text("#left-out"));
        Assert.Equal(20, page.QuerySelectorAll("#ranking tbody a").Length);
        IDocument worstDam = Page(page.QuerySelector("tr[data-kind=check_dam] a")!.GetAttribute("href")!);
        Assert.NotEmpty(worstDam.QuerySelectorAll("#upstream a[href*=gauge]"));
    }

    [Fact]
    public async Task A_later_report_removes_stale_sheets_and_nothing_of_the_users()
    {
        (await ReportAsync("--sheets", "8")).Expect();
        string[] own =
        [
            space.Folder.Write("report/sheets/signed copy.html", File.ReadAllBytes(Sheets[0])),
            space.Folder.Write("report/sheets/notes.html", "mine"),
        ];
        string beside = space.Folder.Write("report/notes.txt", "mine");

        (await ReportAsync("--sheets", "1")).Expect();

        Assert.Single(Sheets.Except(own.Select(Path.GetFullPath)));
        Assert.All(own.Append(beside), file => Assert.True(File.Exists(file)));
    }

    [Theory, InlineData("report"), InlineData("report/index.html"), InlineData("report/sheets"), InlineData("a sheet")]
    public async Task A_file_in_the_way_stops_the_report_before_anything_is_written(string name)
    {
        string file = space.Folder.Write(name == "a sheet" ? $"report/{FolderSite.PathOf("check_dam", "007")}" : name, "mine");

        Assert.Contains("is in the way", (await ReportAsync()).Expect(2).Error);

        Assert.Equal("mine", File.ReadAllText(file));
        Assert.Single(Directory.GetFiles(space.Folder.Root, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task Chinese_needs_no_cultures()
    {
        space.Variables["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1";
        (await ReportAsync("--language", "zh-TW", "--sheets", "1", "--run", "first")).Expect();

        Assert.Equal("zh-TW", Page("index.html").DocumentElement.GetAttribute("lang"));
        Assert.Contains("風險排序", File.ReadAllText(space.Folder.PathOf("report/index.html")));
    }

    private Task<Outcome> ReportAsync(params string[] args) =>
        space.RunAsync(["report", "--db", basin.Database, "--output", "report", .. args]);

    private IDocument Page(string path) => Shown.Open(space.Folder.PathOf($"report/{path}"));
}
