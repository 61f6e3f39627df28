using System.CommandLine;
using BatchPipeline.Cli.Display;
using BatchPipeline.Cli.Hosting;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Cli.Commands;

internal sealed class PruneCommand : CliCommand
{
    private readonly Option<int> keep = new("--keep") { HelpName = "N", Required = true, Description = "How many completed runs to keep" };

    public PruneCommand()
        : base("prune", "Drop older runs, and the results that only they use", "prune --keep 10") => Accept(keep, Flags.Db, Flags.Config);

    protected override Task<ExitCode> ExecuteAsync(ParseResult parsed)
    {
        int runsToKeep = parsed.GetValue(keep);
        if (runsToKeep < 1)
        {
            throw new UsageException($"--keep: found {runsToKeep}, expected at least 1.");
        }

        (int runs, int results) = Pruning.Prune(OperatingSettings.Load(parsed).Db, runsToKeep);
        Terminal.Write($"Dropped {Wording.Count(runs, "run")} and {Wording.Count(results, "result")}.");
        return Task.FromResult(ExitCode.Done);
    }
}
