using System.ComponentModel.DataAnnotations;

namespace BatchPipeline.Pipeline;

/// <summary>Limits and time-outs. None of them can change a result.</summary>
internal record PipelineOptions
{
    private const double DayS = 86_400;

    /// <summary>Batches computed at once in this process.</summary>
    [Range(0, 1024)]
    public int? Workers { get; init; }

    [Range(1, 2000)]
    public int BatchSubjects { get; init; } = 400;

    /// <summary>A batch is closed once it is expected to take this long.</summary>
    [Range(0.001, 60)]
    public double BatchSeconds { get; init; } = 0.25;

    /// <summary>A batch is closed once its inputs are this large. RabbitMQ 4 refuses a message over 16 MiB.</summary>
    [Range(1, 4 << 20)]
    public int BatchBytes { get; init; } = 1 << 20;

    /// <summary>Batches sent to a broker and not yet stored. Make it at least twice the cluster's worker threads.</summary>
    [Range(1, 100_000)]
    public int BatchesInFlight { get; init; } = 64;

    /// <summary>How often a worker says that it is still computing, and the coordinator looks at the queue.</summary>
    [Range(0.05, 600)]
    public double HeartbeatSeconds { get; init; } = 2;

    /// <summary>How long a batch may be neither queued nor heard of before it is sent again.</summary>
    [Range(0.2, DayS)]
    public double LostAfterSeconds { get; init; } = 30;

    /// <summary>How long a run waits for a broker that has gone away.</summary>
    [Range(0.2, DayS)]
    public double BrokerOutageSeconds { get; init; } = 300;

    /// <summary>How often a watch looks at the files.</summary>
    [Range(0.05, DayS)]
    public double PollSeconds { get; init; } = 2;

    /// <summary>How long the files must stay as they are before a watch reads them.</summary>
    [Range(0.05, DayS)]
    public double SettleSeconds { get; init; } = 5;

    /// <summary>
    /// How often a watch without a schedule reads files whose sizes and times have not changed, in case their content has.
    /// </summary>
    [Range(1, 30 * DayS)]
    public double RereadSeconds { get; init; } = 3600;

    /// <summary>How long a watch waits after a run that could not finish.</summary>
    [Range(0.05, DayS)]
    public double RetrySeconds { get; init; } = 15;
}
