using System.CommandLine;
using BatchPipeline.Cli.Hosting;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Pipeline.Transport;
using BatchPipeline.Pipeline.Working;
using Microsoft.Extensions.Logging;

namespace BatchPipeline.Cli.Commands;

internal sealed class WorkerCommand : CliCommand
{
    private readonly KindSet kinds;

    public WorkerCommand(KindSet kinds)
        : base("worker", "Compute batches from a broker until stopped", "worker --broker amqp://user:password@rabbitmq/ --workers 4")
    {
        this.kinds = kinds;
        Accept(Flags.Broker, Flags.Workers, Flags.Config);
    }

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed)
    {
        var settings = OperatingSettings.Load(parsed);
        Broker broker = settings.FindBroker() ?? throw new UsageException("A worker needs --broker, or the variable BATCHPIPELINE_BROKER.");
        int threads = settings.Limits.Workers ?? Environment.ProcessorCount;
        if (threads == 0)
        {
            throw new UsageException("--workers: found 0, expected at least 1 for a worker.");
        }

        await using ServiceHost host = await ServiceHost.StartAsync(settings, "worker", LogLevel.Information);
        await WorkerService.RunAsync(kinds, broker, threads, host.Loggers, host.Stopping);
        return ExitCode.Done;
    }
}
