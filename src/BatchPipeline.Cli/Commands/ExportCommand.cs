using System.CommandLine;
using BatchPipeline.Cli.Display;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Reports.Exports;
using BatchPipeline.Store;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Cli.Commands;

internal sealed class ExportCommand : StoreCommand
{
    private readonly Option<string> format =
        new Option<string>("--format") { Description = "The format", DefaultValueFactory = _ => "jsonl" }.AcceptOnlyFromAmong("jsonl");

    private readonly Option<string> output = new("--output") { HelpName = "FILE", Description = "Where to write [default: standard output]" };
    private readonly Option<string> region = new("--region") { HelpName = "NAME", Description = "Only this region" };
    private readonly Option<string> verdict =
        new Option<string>("--verdict") { Description = "Only this verdict" }.AcceptOnlyFromAmong([.. Words.WorstFirst.Select(Words.Word)]);

    private readonly Option<string> kind;

    public ExportCommand(KindSet kinds)
        : base("export", "Write a run's assessments for other programs", "export --format jsonl --verdict fail")
    {
        kind = Flags.Kind(kinds, "Only this kind");
        Accept(format, output, kind, verdict, region, Flags.Run);
    }

    protected override void Execute(ParseResult parsed, RunReader store)
    {
        RunInfo run = store.Run(parsed.GetValue(Flags.Run));
        Verdict? wanted = parsed.GetValue(verdict) is { } word ? Enum.Parse<Verdict>(word, ignoreCase: true) : null;
        var filter = new SubjectFilter(parsed.GetValue(kind), wanted, parsed.GetValue(region));
        if (parsed.GetValue(output) is { } path)
        {
            OutputFile.Write(path, stream => JsonLinesExport.Write(store, run, filter, stream));
        }
        else
        {
            JsonLinesExport.Write(store, run, filter, Terminal.Output);
        }
    }
}
