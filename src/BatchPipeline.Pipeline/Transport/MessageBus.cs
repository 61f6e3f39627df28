using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Pipeline.Contracts;
using BatchPipeline.Pipeline.Coordinating;
using BatchPipeline.Pipeline.Working;
using MassTransit;
using MassTransit.UsageTracking;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;

namespace BatchPipeline.Pipeline.Transport;

/// <summary>One MassTransit bus, with workers, a run's inbox, or both. The consumers are the same on either transport.</summary>
internal sealed class MessageBus : IAsyncDisposable
{
    // A send blocks, instead of failing, while the broker is away or short of disk.
    private static readonly TimeSpan SendTimeout = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan StartTimeout = TimeSpan.FromSeconds(30);

    // Within the 30 s that container runtimes are usually given between SIGTERM and SIGKILL.
    private static readonly TimeSpan TimeToFinishBatches = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan TimeToClose = TimeSpan.FromSeconds(3);

    private readonly CancellationTokenSource abandoned = new();
    private readonly ServiceProvider services;
    private readonly Broker? broker;
    private readonly bool servesOtherRuns;
    private readonly Endpoints endpoints;
    private readonly ClaimCheck claimCheck;

    public MessageBus(KindSet kinds, Broker? broker, int workers, Inbox? inbox, ILoggerFactory loggers)
    {
        (this.broker, servesOtherRuns, Abandoned) = (broker, broker is not null && workers > 0, abandoned.Token);
        endpoints = new Endpoints(broker, workers, inbox?.RunKey);
        claimCheck = new ClaimCheck(isInProcess: broker is null);
        IServiceCollection collection = new ServiceCollection()
            .AddSingleton(loggers).AddSingleton(typeof(ILogger<>), typeof(Logger<>))
            .AddSingleton(this).AddSingleton(kinds).AddSingleton(claimCheck).AddSingleton<BatchCalculator>();
        if (inbox is not null)
        {
            collection.AddSingleton(inbox);
        }

        collection.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            endpoints.Register(bus);
        });
        collection.RemoveAll<IUsageTracker>(); // MASSTRANSIT_USAGE_TELEMETRY=true would override the call above
        services = collection.BuildServiceProvider();
    }

    /// <summary>Fires when the batches that this process is computing are no longer waited for.</summary>
    public CancellationToken Abandoned { get; }

    internal bool ReportsUsage => services.GetService<IUsageTracker>() is not null;

    private IBusControl Bus => services.GetRequiredService<IBusControl>();

    public async Task StartAsync(CancellationToken cancellation)
    {
        try
        {
            await Bus.StartAsync(cancellation).WaitAsync(StartTimeout, cancellation);
        }
        catch (Exception error) when (broker is not null && !cancellation.IsCancellationRequested)
        {
            throw new PipelineException($"The queues at {broker} could not be opened: {error.GetBaseException().Message}");
        }
    }

    public Task OrderAsync(AssessBatch order) => SendAsync(endpoints.Work, order, context =>
    {
        // Without this, an exchange that has lost its queue drops the message in silence.
        if (context.TryGetPayload(out RabbitMqSendContext? rabbit))
        {
            rabbit.Mandatory = true;
        }
    });

    /// <summary>Sends a reply to a run. If that run has ended, the broker drops it.</summary>
    public Task ReplyAsync(Guid runKey, object reply) =>
        SendAsync(endpoints.Replies, claimCheck.Leave(reply), context => context.TrySetRoutingKey(BrokerNames.RoutingKey(runKey)));

    /// <summary>
    /// Stops. Batches from a broker may be another run's, so they get time to finish; what does not goes back to the queue.
    /// </summary>
    public async ValueTask DisposeAsync()
    {
        if (!servesOtherRuns)
        {
            await abandoned.CancelAsync();
        }

        using var deadline = new CancellationTokenSource(servesOtherRuns ? TimeToFinishBatches : TimeToClose);
        await Bus.StopAsync(deadline.Token).WaitAsync(deadline.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await abandoned.CancelAsync();
        await services.DisposeAsync();
        abandoned.Dispose();
    }

    private async Task SendAsync(Uri address, object message, Action<SendContext> prepare)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(Abandoned);
        deadline.CancelAfter(SendTimeout);
        ISendEndpoint endpoint = await Bus.GetSendEndpoint(address);
        await endpoint.Send(message, Pipe.Execute(prepare), deadline.Token);
    }
}
