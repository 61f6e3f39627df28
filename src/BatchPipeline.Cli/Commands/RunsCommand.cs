using System.CommandLine;
using BatchPipeline.Cli.Display;
using BatchPipeline.Store;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Cli.Commands;

internal sealed class RunsCommand : StoreCommand
{
    public RunsCommand()
        : base("runs", "List the runs", "runs", "runs --json") => Accept(Flags.Json);

    protected override void Execute(ParseResult parsed, RunReader store)
    {
        if (parsed.GetValue(Flags.Json))
        {
            Terminal.WriteJson(json =>
            {
                json.WriteStartArray();
                store.Runs().ToList().ForEach(run => RunSummary.Write(json, run, store.Counts(run)));
                json.WriteEndArray();
            });
            return;
        }

        var table = new TextTable(
            ["run", "started (UTC)", "status", "label", "subjects", "computed", .. Words.WorstFirst.Select(Words.Word), "survey"]);
        foreach (RunInfo run in store.Runs())
        {
            IReadOnlyList<VerdictCount> counts = store.Counts(run);
            IEnumerable<Cell> verdicts =
                Words.WorstFirst.Select(verdict => run.Status == RunInfo.Completed ? counts.Of(verdict) : (Cell)"");
            string started = run.StartedAt[..19].Replace('T', ' ');
            table.Add([Cell.Figure($"{run.Id}"), started, run.Status, run.Label, run.Subjects, run.Computed, .. verdicts, run.Survey]);
        }

        table.Write();
    }
}
