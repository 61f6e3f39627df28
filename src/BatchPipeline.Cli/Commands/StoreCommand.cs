using System.CommandLine;
using BatchPipeline.Cli.Hosting;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Cli.Commands;

/// <summary>A command that only reads the database, and so needs no host and no bus.</summary>
internal abstract class StoreCommand : CliCommand
{
    protected StoreCommand(string name, string description, params ImmutableArray<string> examples)
        : base(name, description, examples) => Accept(Flags.Db, Flags.Config);

    protected sealed override Task<ExitCode> ExecuteAsync(ParseResult parsed)
    {
        using var store = new RunReader(OperatingSettings.Load(parsed).Db);
        Execute(parsed, store);
        return Task.FromResult(ExitCode.Done);
    }

    protected abstract void Execute(ParseResult parsed, RunReader store);
}
