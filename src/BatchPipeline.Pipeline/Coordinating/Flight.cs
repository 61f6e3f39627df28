using System.Diagnostics;
using BatchPipeline.Pipeline.Planning;

namespace BatchPipeline.Pipeline.Coordinating;

/// <summary>How far a batch has been narrowed down in the search for a subject that kills workers.</summary>
internal enum Suspicion
{
    None,

    /// <summary>One subject of a batch whose workers died.</summary>
    Singled,

    /// <summary>Its workers died again, but perhaps of a neighbour. It is now sent with nothing else in flight.</summary>
    Alone,
}

/// <summary>A batch that has been sent and not yet stored.</summary>
internal sealed class Flight(int number, ImmutableArray<Job> jobs, Suspicion suspicion, Activity? span)
{
    public int Number => number;

    public ImmutableArray<Job> Jobs => jobs;

    public Stage Stage => jobs[0].Subject.Stage;

    public Suspicion Suspicion => suspicion;

    public Activity? Span => span;

    public int Attempts { get; set; }

    public int Losses { get; set; }

    /// <summary>When it was last known to be on its way or in a worker's hands, as a timestamp.</summary>
    public long LastSign { get; set; }

    public bool IsDeadLettered { get; set; }

    /// <summary>Why it is to be sent again at the next tick, if it is.</summary>
    public Setback? Setback { get; set; }
}

/// <summary>Why a batch is sent again: a word for the metric, and a sentence for the log.</summary>
internal sealed record Setback(string Cause, string Detail);
