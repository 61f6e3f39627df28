using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Pipeline.Transport;
using Microsoft.Extensions.Logging;

namespace BatchPipeline.Pipeline.Working;

/// <summary>A process that only computes.</summary>
internal static class WorkerService
{
    /// <summary>Serves the broker until <paramref name="stopping"/>, then finishes the batches in hand.</summary>
    public static async Task RunAsync(KindSet kinds, Broker broker, int threads, ILoggerFactory loggers, CancellationToken stopping)
    {
        await using (var link = new BrokerLink(broker))
        {
            await link.InspectAsync(stopping);
        }

        await using var bus = new MessageBus(kinds, broker, threads, inbox: null, loggers);
        await bus.StartAsync(stopping);
        ILogger logger = loggers.CreateLogger(typeof(WorkerService));
        logger.WorkerListening(Product.ProcessName, broker.Description, threads);
        await Task.Delay(Timeout.Infinite, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        logger.WorkerStopping(Product.ProcessName);
    }
}
