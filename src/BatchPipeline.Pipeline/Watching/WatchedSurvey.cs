using BatchPipeline.Engineering.Inventories;
using BatchPipeline.Pipeline.Coordinating;
using BatchPipeline.Pipeline.Planning;
using BatchPipeline.Store;
using BatchPipeline.Store.Runs;
using BatchPipeline.Surveys;
using Microsoft.Extensions.Logging;

namespace BatchPipeline.Pipeline.Watching;

/// <summary>One turn of a watch: read the survey, run it if it differs from the latest run, and tell what changed.</summary>
internal sealed class WatchedSurvey(
    Func<Inventory> read,
    Coordinator coordinator,
    RunRequest request,
    Func<RunReader, RunInfo, Task> announce,
    PipelineOptions options,
    ILogger logger)
{
    private bool isFirstRun = true;
    private ImmutableArray<string> toldNotices = [];

    /// <exception cref="StoreException">The database is damaged or not ours, which no waiting mends.</exception>
    public async Task<Attempt> ScreenAsync(Func<bool> filesAreUnchanged, CancellationToken stopping)
    {
        try
        {
            Inventory inventory = await Task.Run(read, stopping).WaitAsync(stopping);
            if (!filesAreUnchanged())
            {
                return Attempt.Unsettled;
            }

            // A file that is ignored changes no result, and may be the very rainfall that someone is waiting on.
            inventory.Notices.Except(toldNotices).ToList().ForEach(logger.SurveyNotice);
            toldNotices = inventory.Notices;
            if (!(request.IsFull && isFirstRun) && UnchangedSince(inventory) is { } latest)
            {
                logger.NothingChanged(latest.Id);
                return Attempt.Done;
            }

            long run = await coordinator.RunAsync(inventory, request, _ => { }, stopping);
            isFirstRun = false;
            using var store = new RunReader(coordinator.DatabasePath);
            await announce(store, store.Run(run));
            return Attempt.Done;
        }
        catch (SurveyException) when (!filesAreUnchanged())
        {
            return Attempt.Unsettled; // half a file was read; on a schedule, Done would put the run off until the next time
        }
        catch (SurveyException broken)
        {
            logger.SurveyBroken(broken.Message);
            return Attempt.Done;
        }
        catch (Exception error) when (error is not StoreException && !stopping.IsCancellationRequested)
        {
            logger.RunFailed(options.RetrySeconds, error.Message);
            return Attempt.Failed;
        }
    }

    private RunInfo? UnchangedSince(Inventory inventory)
    {
        using RunReader? store = RunReader.IfExists(coordinator.DatabasePath);
        var dryRun = new DryRun(inventory, store);
        return dryRun.NothingChanged() ? dryRun.Latest : null;
    }
}
