using System.CommandLine;
using BatchPipeline.Cli.Display;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Store;
using BatchPipeline.Store.Changes;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Cli.Commands;

internal sealed class DiffCommand : StoreCommand
{
    private readonly KindSet kinds;
    private readonly Argument<string> from = new("FROM")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "The earlier run's number or label [default: the one before the latest]",
    };

    private readonly Argument<string> to =
        new("TO") { Arity = ArgumentArity.ZeroOrOne, Description = "The later run's number or label [default: the latest]" };

    public DiffCommand(KindSet kinds)
        : base("diff", "Show what changed between two runs, and why", "diff", "diff 1 2050")
    {
        this.kinds = kinds;
        Add(from);
        Add(to);
        Accept(Flags.Json);
    }

    protected override void Execute(ParseResult parsed, RunReader store)
    {
        RunInfo later = store.Run(parsed.GetValue(to));
        RunInfo earlier = parsed.GetValue(from) is { } name
            ? store.Run(name)
            : store.Latest(before: later)
                ?? throw new UsageException($"Run {later.Id} is the only completed run: there is nothing to compare.");
        var comparison = new RunComparison(store, kinds, earlier, later);
        if (!parsed.GetValue(Flags.Json))
        {
            ChangeDisplay.Write(comparison);
            return;
        }

        Terminal.WriteJson(json =>
        {
            json.WriteStartObject();
            json.WriteNumber("from", earlier.Id);
            json.WriteNumber("to", later.Id);
            json.WriteArray("changes", comparison.Changes(), (json, change) =>
            {
                change.WriteTo(json, comparison.Reasons(change));
                json.Flush();
            });
            json.WriteEndObject();
        });
    }
}
