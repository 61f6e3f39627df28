using System.Diagnostics;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Pipeline.Contracts;
using BatchPipeline.Pipeline.Planning;
using BatchPipeline.Store.Results;
using BatchPipeline.Store.Runs;
using Microsoft.Extensions.Logging;

namespace BatchPipeline.Pipeline.Coordinating;

/// <summary>The loop of a run: send what is ready, store what comes back, and send again what does not.</summary>
internal sealed class Dispatcher(
    RunPlan plan, RunWriter writer, Courier courier, PipelineOptions options, TimeProvider clock, ILogger logger)
{
    private const string CompletedCalculation =
        "a calculation that completes; this is a fault of the program or the machine, not of the row";

    private readonly Supervisor supervisor = new(options, clock, logger);
    private readonly Dictionary<int, Flight> flights = [];
    private readonly Queue<Job> singledOut = [];
    private readonly Queue<Job> toSendAlone = [];
    private readonly Dictionary<Stage, Activity?> stageSpans = [];
    private readonly Activity? runSpan = Activity.Current;
    private int lastBatchNumber;

    public async Task RunAsync(Action<Tally> report, CancellationToken cancellation)
    {
        try
        {
            while (true)
            {
                await SendReadyAsync(cancellation);
                report(plan.Tally);
                if (plan.IsComplete)
                {
                    return;
                }

                await courier.Inbox.HandleNextAsync(Handle, cancellation);
            }
        }
        finally
        {
            flights.Values.ToList().ForEach(Land);
            stageSpans.Values.ToList().ForEach(span => span?.Dispose());
        }
    }

    private async Task SendReadyAsync(CancellationToken cancellation)
    {
        while (flights.Count < courier.MostInFlight && !flights.Values.Any(flight => flight.Suspicion == Suspicion.Alone))
        {
            cancellation.ThrowIfCancellationRequested();
            if (singledOut.TryDequeue(out Job? suspect))
            {
                await LaunchAsync([suspect], Suspicion.Singled, cancellation);
            }
            else if (plan.NextBatch(options) is [_, ..] batch)
            {
                StoreRejected([.. batch.Where(job => !job.Errors.IsEmpty)]);
                await LaunchAsync(batch.RemoveAll(job => !job.Errors.IsEmpty), Suspicion.None, cancellation);
            }
            else if (flights.Count == 0 && toSendAlone.TryDequeue(out suspect))
            {
                await LaunchAsync([suspect], Suspicion.Alone, cancellation);
            }
            else
            {
                return;
            }
        }
    }

    private async Task LaunchAsync(ImmutableArray<Job> jobs, Suspicion suspicion, CancellationToken cancellation)
    {
        if (jobs.IsEmpty)
        {
            return;
        }

        await courier.StartAsync(cancellation);
        Stage stage = jobs[0].Subject.Stage;
        Activity? span = Telemetry.StartDetached("batch", SpanOf(stage))
            ?.SetTag(Telemetry.KindTag, stage.Kind.Name)
            .SetTag(Telemetry.BatchTag, lastBatchNumber + 1)
            .SetTag(Telemetry.SubjectsTag, jobs.Length);
        var flight = new Flight(++lastBatchNumber, jobs, suspicion, span);
        flights.Add(flight.Number, flight);
        Telemetry.InFlight.Add(1);
        Send(flight);
    }

    private void Send(Flight flight)
    {
        (flight.Attempts, flight.LastSign, flight.IsDeadLettered, flight.Setback) =
            (flight.Attempts + 1, clock.GetTimestamp(), false, null);
        courier.Send(writer.RunId, flight);
    }

    // News of a batch that is not in flight is a duplicate, or late, and changes nothing.
    private void Handle(object news)
    {
        switch (news)
        {
            case BatchAssessed reply when flights.TryGetValue(reply.Batch, out Flight? flight):
                Receive(flight, reply);
                break;
            case BatchInProgress heartbeat when flights.TryGetValue(heartbeat.Batch, out Flight? flight):
                flight.LastSign = clock.GetTimestamp();
                supervisor.HeardFromWorker();
                break;
            case BatchRefused refusal when flights.TryGetValue(refusal.Batch, out Flight? flight):
                flight.Setback = new Setback("refused", $"worker {refusal.Worker} says that {refusal.Reason}.");
                supervisor.HeardRefusal(refusal);
                break;
            case BatchDeadLettered dead when flights.TryGetValue(dead.Batch, out Flight? flight):
                (flight.IsDeadLettered, flight.LastSign) = (true, clock.GetTimestamp());
                break;
            case SendFailed failure when flights.TryGetValue(failure.Batch, out Flight? flight):
                supervisor.Lose(flight, new Setback("not_sent", $"the broker did not take it ({failure.Cause})."));
                break;
            case Tick tick:
                supervisor.Observe(tick);
                flights.Values.ToList().ForEach(flight => Supervise(flight, tick));
                break;
        }
    }

    private void Supervise(Flight flight, Tick tick)
    {
        switch (supervisor.Judge(flight, tick))
        {
            case Fate.SendAgain:
                NoteRetry(flight, flight.Setback!);
                Send(flight);
                break;
            case Fate.KilledItsWorkers when flight.Suspicion == Suspicion.Alone:
                Land(flight);
                StoreRejected([GiveUp(flight.Jobs[0], "every worker that took it died")]);
                break;
            case Fate.KilledItsWorkers:
                Land(flight);
                NoteRetry(flight, new Setback("worker_died", "two workers in turn went away with it, so its subjects now go one by one."));
                flight.Jobs.ToList().ForEach((flight.Suspicion == Suspicion.None ? singledOut : toSendAlone).Enqueue);
                break;
        }
    }

    private void Receive(Flight flight, BatchAssessed reply)
    {
        if (ReadAnswers(flight, reply) is not { } answers)
        {
            supervisor.Lose(flight, new Setback("garbled", "its results could not be read."));
            return;
        }

        supervisor.HeardFromWorker();
        Store(
            [.. flight.Jobs.Zip(answers, (job, answer) => (answer.Record is null ? GiveUp(job, answer.Fault) : job, answer.Record))],
            new LedgerEntry(flight.Number, flight.Attempts, reply.Worker, reply.ComputeMs),
            flight.Span);
        Land(flight);
    }

    private static ImmutableArray<Answer>? ReadAnswers(Flight flight, BatchAssessed reply)
    {
        try
        {
            ImmutableArray<Answer> answers = Payloads.UnpackAnswers(flight.Stage.Kind, reply.Payload);
            return answers.Length == flight.Jobs.Length ? answers : null;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private Job GiveUp(Job job, string cause)
    {
        logger.SubjectGivenUp(job.Subject.Kind.Name, job.Subject.Entry.Id, cause);
        return job.Subject.Stage.Reject(job, new InputError(null, cause, CompletedCalculation));
    }

    private void StoreRejected(ImmutableArray<Job> jobs)
    {
        if (!jobs.IsEmpty)
        {
            Store(
                [.. jobs.Select(job => (job, (ResultRecord?)null))],
                new LedgerEntry(++lastBatchNumber, Attempts: 0, Product.ProcessName, ComputeMs: 0),
                SpanOf(jobs[0].Subject.Stage));
        }
    }

    private void Store(ImmutableArray<(Job Job, ResultRecord? Record)> batch, LedgerEntry entry, Activity? parent)
    {
        Stage stage = batch[0].Job.Subject.Stage;
        ImmutableArray<KnownResult> stored;
        using (Telemetry.StartDetached("store", parent))
        {
            stored = writer.StoreBatch(
                stage.Kind,
                entry,
                [.. batch.Select(
                    each => new NewResult(each.Job.Fingerprint, each.Job.Inputs, each.Record ?? stage.InvalidResult(each.Job)))],
                plan.Tally with { Computed = plan.Tally.Computed + batch.Length });
        }

        foreach (((Job job, _), KnownResult result) in batch.Zip(stored))
        {
            plan.Computed(job, result);
        }

        if (stage.Unsettled == 0)
        {
            SpanOf(stage)?.Dispose();
        }
    }

    private void Land(Flight flight)
    {
        flights.Remove(flight.Number);
        flight.Span?.Dispose();
        Telemetry.InFlight.Add(-1);
    }

    private void NoteRetry(Flight flight, Setback setback)
    {
        Telemetry.Retries.Add(1, Telemetry.Tag("batchpipeline.cause", setback.Cause));
        flight.Span?.AddEvent(new ActivityEvent(setback.Cause));
        if (setback.Cause != "refused" || flight.Attempts == 1)
        {
            logger.Resending(flight.Number, flight.Stage.Kind.Name, setback.Detail);
        }
    }

    private Activity? SpanOf(Stage stage) => stageSpans.TryGetValue(stage, out Activity? span)
        ? span
        : stageSpans[stage] = Telemetry.StartDetached("stage", runSpan)?.SetTag(Telemetry.KindTag, stage.Kind.Name);
}
