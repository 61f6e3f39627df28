using System.Text;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inventories;
using BatchPipeline.Pipeline;
using BatchPipeline.Pipeline.Coordinating;
using BatchPipeline.Pipeline.Planning;
using BatchPipeline.Reports.Exports;
using BatchPipeline.Store;
using BatchPipeline.Store.Changes;
using BatchPipeline.Store.Runs;
using BatchPipeline.Surveys;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using Cells = System.Collections.Generic.Dictionary<string, string>;

namespace BatchPipeline.Tests.Incremental;

/// <summary>An invented survey that a test edits and runs again and again, in this process and on a clock that stands still.</summary>
internal sealed class Study : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string damHeaders;

    public Study(int dams)
    {
        new InventedSurvey(dams).WriteTo(Survey);
        Tables = Directory.GetFiles(Survey).Order().ToDictionary(path => Path.GetFileNameWithoutExtension(path), InventedSurvey.ReadTable);
        damHeaders = string.Join(',', Tables["check_dams"][0].Keys);
    }

    public Dictionary<string, List<Cells>> Tables { get; }

    public Dictionary<string, string> Settings { get; } = new() { ["trials"] = "200" };

    public KindSet Kinds { get; set; } = Engineering.Kinds.Standard;

    public string Survey => folder.PathOf("survey");

    public string Database => folder.PathOf("study.db");

    public Cells Row(string table, string id) => Tables[table].Single(row => row["id"] == id);

    public void AddMaximum(string gauge, int year, double depthMm) =>
        Tables["annual_maxima"].Add(new() { ["gauge_id"] = gauge, ["year"] = $"{year}", ["depth_mm"] = InventedSurvey.Text(depthMm) });

    public async Task<RunInfo> RunAsync(bool isFull = false, string? database = null)
    {
        using var held = CoordinatorLock.Take(database ?? Database);
        var options = new PipelineOptions { Workers = 2 };
        var coordinator = new Coordinator(held, broker: null, options, new FakeTimeProvider(), NullLoggerFactory.Instance);
        var request = new RunRequest(Survey, IsFull: isFull);
        long run = await coordinator.RunAsync(Save(), request, _ => { }, TestContext.Current.CancellationToken)
            .WaitAsync(TimeSpan.FromMinutes(4));
        using var store = new RunReader(held.DatabasePath);
        return store.Run(run);
    }

    public List<PendingSubject> Pending()
    {
        using var store = RunReader.IfExists(Database);
        return [.. new DryRun(Save(), store).Pending(isFull: false)];
    }

    public string Export(string? run = null, string? database = null)
    {
        using var store = new RunReader(database ?? Database);
        using var bytes = new MemoryStream();
        JsonLinesExport.Write(store, store.Run(run), new SubjectFilter(), bytes);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    public async Task<string> FreshExportAsync()
    {
        string database = folder.PathOf("fresh.db");
        File.Delete(database);
        await RunAsync(database: database);
        return Export(database: database);
    }

    /// <summary>What changed between the last two runs, with the reasons as one text.</summary>
    public List<(Change Change, string Reasons)> Diff()
    {
        using var store = new RunReader(Database);
        var comparison = new RunComparison(store, Kinds, store.Latest(before: store.Latest())!, store.Latest()!);
        return [.. comparison.Changes().Select(change => (change, string.Join("; ", comparison.Reasons(change))))];
    }

    public void Dispose() => folder.Dispose();

    private Inventory Save()
    {
        Directory.GetFiles(Survey).ToList().ForEach(File.Delete);
        foreach ((string table, List<Cells> rows) in Tables.Where(table => table.Value.Count > 0))
        {
            InventedSurvey.WriteTable(Path.Combine(Survey, $"{table}.csv"), rows);
        }

        if (Tables["check_dams"].Count == 0)
        {
            File.WriteAllLines(Path.Combine(Survey, "check_dams.csv"), [damHeaders]);
        }

        return SurveyReader.Read(Survey, Kinds, Settings);
    }
}
