using System.Diagnostics;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Pipeline.Contracts;
using BatchPipeline.Store.Packing;
using BatchPipeline.Store.Results;
using Microsoft.Extensions.Logging;

namespace BatchPipeline.Pipeline.Working;

/// <summary>Turns an order into its reply. It keeps nothing between batches, so any worker gives the same bytes.</summary>
internal sealed class BatchCalculator(KindSet kinds, ILogger<BatchCalculator> logger)
{
    /// <summary>A <see cref="BatchAssessed"/> or a <see cref="BatchRefused"/>.</summary>
    public object Reply(AssessBatch order, CancellationToken cancellation)
    {
        if (kinds.Find(order.Kind) is not { } kind)
        {
            return Refuse(order, $"it does not know the kind {order.Kind}");
        }

        if (MethodStamp.Of(kind) != order.Method)
        {
            return Refuse(order, $"its method version is {MethodStamp.Of(kind)}, but the batch needs {order.Method}");
        }

        try
        {
            return Compute(kind, order, cancellation);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return Refuse(order, $"it could not read the batch: {error.Message}");
        }
    }

    /// <summary>A bug that one subject meets must not cost the others their results, so every exception becomes its answer.</summary>
    public Answer Assess(Kind kind, OrderedSubject subject, Row settings, PackWriter pack)
    {
        try
        {
            Assessment assessment = kind.Assess(PackedInputs.UnpackSubject(kind, subject.Id, subject.Inputs), settings);
            return new Answer(ResultRecord.Of(kind, assessment, kinds.HasDependants(kind), pack));
        }
        catch (Exception error)
        {
            pack.Finish(); // drops what was half packed
            logger.SubjectThrew(error, kind.Name, subject.Id);
            Activity.Current?.AddException(error);
            return new Answer(null, $"{error.GetType().Name}: {error.Message}");
        }
    }

    private BatchAssessed Compute(Kind kind, AssessBatch order, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        (ImmutableArray<Value> settingValues, ImmutableArray<OrderedSubject> subjects) = Payloads.UnpackOrder(kind, order.Payload);
        using Activity? span = Telemetry.Source.StartActivity("compute")
            ?.SetTag(Telemetry.KindTag, kind.Name).SetTag(Telemetry.BatchTag, order.Batch).SetTag(Telemetry.SubjectsTag, subjects.Length);
        Row settings = PackedInputs.ToRow(kind.DefaultSettings.Table, settingValues);
        var pack = new PackWriter(Glossary.Of(kind));
        var answers = ImmutableArray.CreateBuilder<Answer>(subjects.Length);
        foreach (OrderedSubject subject in subjects)
        {
            cancellation.ThrowIfCancellationRequested();
            answers.Add(Assess(kind, subject, settings, pack));
        }

        TimeSpan taken = Stopwatch.GetElapsedTime(started);
        Telemetry.BatchDuration.Record(taken.TotalSeconds, Telemetry.Tag(Telemetry.KindTag, kind.Name));
        logger.BatchComputed(order.Batch, order.Run, subjects.Length, kind.Name, taken.TotalMilliseconds);
        return new BatchAssessed(
            order.RunKey, order.Batch, Product.ProcessName, taken.TotalMilliseconds, Payloads.PackAnswers(pack, answers.MoveToImmutable()));
    }

    private BatchRefused Refuse(AssessBatch order, string reason)
    {
        logger.BatchRefused(order.Batch, order.Run, reason);
        return new BatchRefused(order.RunKey, order.Batch, Product.ProcessName, reason);
    }
}
