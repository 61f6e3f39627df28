using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Inventories;
using BatchPipeline.Store.Results;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Pipeline.Planning;

/// <summary>A subject on its way through a run: waiting for others, then ready, then settled with a result.</summary>
internal sealed class PlannedSubject(Stage stage, Entry entry) : ISettledSubject
{
    private KnownResult? result;

    public Stage Stage => stage;

    public Kind Kind => stage.Kind;

    public Entry Entry => entry;

    /// <summary>How many results, or whole stages, it still waits for.</summary>
    public int Awaited { get; set; }

    /// <summary>The subjects that wait for its result.</summary>
    public List<PlannedSubject>? Waiters { get; set; }

    public IReadOnlyList<ISettledSubject> Upstream { get; set; } = [];

    public ImmutableArray<InputError> Errors { get; set; } = [];

    public int Rank { get; set; }

    public KnownResult Result
    {
        get => result ?? throw new InvalidOperationException($"{Kind} {Entry.Id} has no result yet.");
        set => result = value;
    }
}

/// <summary>A ready subject that the store has no result for.</summary>
/// <param name="Subject">The subject.</param>
/// <param name="Fingerprint">The address that its result will have.</param>
/// <param name="Inputs">Its packed inputs.</param>
/// <param name="ExpectedMs">How long it should take.</param>
/// <param name="Errors">Why it cannot be assessed, if that is known without a worker.</param>
internal sealed record Job(
    PlannedSubject Subject, Fingerprint Fingerprint, byte[] Inputs, double ExpectedMs, ImmutableArray<InputError> Errors);
