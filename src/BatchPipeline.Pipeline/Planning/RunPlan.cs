using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inventories;
using BatchPipeline.Store.Results;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Pipeline.Planning;

/// <summary>
/// What is left to do in a run. A first run, a re-run, a scenario and a resume after a crash are all this one mechanism:
/// hand out the fingerprints that the store lacks.
/// </summary>
internal sealed class RunPlan
{
    private readonly Inventory inventory;
    private readonly KnownResults known;
    private readonly bool reusesResults;
    private readonly long lastEarlierResultId;

    public RunPlan(Inventory inventory, KnownResults known, bool reusesResults)
    {
        (this.inventory, this.known, this.reusesResults, lastEarlierResultId) = (inventory, known, reusesResults, known.LastId);
        foreach (Kind kind in inventory.Kinds.All)
        {
            Stages = Stages.Add(new Stage(inventory, kind, Stages.FirstOrDefault(stage => stage.Kind == kind.DrawsOn)));
        }
    }

    public ImmutableArray<Stage> Stages { get; } = [];

    public Tally Tally { get; private set; }

    public bool IsComplete => Stages.All(stage => stage.Unsettled == 0);

    /// <summary>
    /// The next jobs of one kind, upstream kinds first; empty if nothing is ready. A batch never waits to be filled. Ready subjects
    /// whose results are stored are settled on the way.
    /// </summary>
    public ImmutableArray<Job> NextBatch(PipelineOptions limits)
    {
        foreach (Stage stage in Stages)
        {
            var batch = ImmutableArray.CreateBuilder<Job>();
            (double expectedMs, int bytes) = (0, 0);
            while (batch.Count < limits.BatchSubjects && expectedMs < 1000 * limits.BatchSeconds && bytes < limits.BatchBytes
                && stage.NextJob() is { } job)
            {
                if (reusesResults && known.Find(job.Fingerprint) is { } result && result.Id <= lastEarlierResultId)
                {
                    Settle(job, result, Tally with { Reused = Tally.Reused + 1 });
                }
                else
                {
                    batch.Add(job);
                    (expectedMs, bytes) = (expectedMs + job.ExpectedMs, bytes + job.Inputs.Length);
                }
            }

            if (batch.Count > 0)
            {
                return batch.DrainToImmutable();
            }
        }

        return [];
    }

    /// <summary>Settles a job of a batch whose result has been stored.</summary>
    public void Computed(Job job, KnownResult result) => Settle(job, result, Tally with { Computed = Tally.Computed + 1 });

    public RunContents Contents() => new(Stages.SelectMany(stage => stage.Subjects), inventory.Problems);

    private void Settle(Job job, KnownResult result, Tally tally)
    {
        job.Subject.Stage.Settle(job.Subject, result, job.Errors.IsEmpty ? known.ErrorsOf(result) : job.Errors);
        Tally = tally;
    }
}
