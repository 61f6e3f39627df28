using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace BatchPipeline.Pipeline;

/// <summary>The spans and metrics of a run. docs/cluster.md lists them.</summary>
internal static class Telemetry
{
    public const string Name = "BatchPipeline";
    public const string KindTag = "batchpipeline.kind";
    public const string RunTag = "batchpipeline.run";
    public const string BatchTag = "batchpipeline.batch";
    public const string SubjectsTag = "batchpipeline.subjects";

    private static readonly Meter Meter = new(Name, Product.Version);

    public static ActivitySource Source { get; } = new(Name, Product.Version);

    public static Counter<long> Subjects { get; } =
        Meter.CreateCounter<long>("batchpipeline.subjects", "{subject}", "Subjects of completed runs, by kind and verdict");

    public static Histogram<double> BatchDuration { get; } = Meter.CreateHistogram(
        "batchpipeline.batch.duration",
        "s",
        "Time that a worker took to compute a batch",
        tags: null,
        new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60, 300] });

    public static Counter<long> Retries { get; } =
        Meter.CreateCounter<long>("batchpipeline.batch.retries", "{batch}", "Batches sent again, by cause");

    public static UpDownCounter<long> InFlight { get; } =
        Meter.CreateUpDownCounter<long>("batchpipeline.batch.in_flight", "{batch}", "Batches sent and not yet stored");

    /// <summary>Starts a span that outlives the calling code, and so must not become the ambient one.</summary>
    public static Activity? StartDetached(string name, Activity? parent)
    {
        Activity? ambient = Activity.Current;
        Activity? started = Source.StartActivity(name, ActivityKind.Internal, parent?.Context ?? default);
        Activity.Current = ambient;
        return started;
    }

    public static KeyValuePair<string, object?> Tag(string key, string value) => new(key, value);
}
