using BatchPipeline.Engineering;
using BatchPipeline.Pipeline;
using BatchPipeline.Pipeline.Coordinating;
using BatchPipeline.Pipeline.Watching;
using BatchPipeline.Store;
using BatchPipeline.Surveys;
using Microsoft.Extensions.Logging.Abstractions;

namespace BatchPipeline.Tests.Watching;

public sealed class WatchedSurveyTests
{
    [Fact]
    public async Task A_survey_that_was_unreadable_while_it_changed_is_read_again_and_not_left()
    {
        using var folder = new ScratchFolder();
        string halfCopied = folder.Write("survey.xlsx", "PK");
        using var database = CoordinatorLock.Take(folder.PathOf("batchpipeline.db"));
        var options = new PipelineOptions();
        var survey = new WatchedSurvey(
            () => SurveyReader.Read(halfCopied, Kinds.Standard, []),
            new Coordinator(database, broker: null, options, TimeProvider.System, NullLoggerFactory.Instance),
            new RunRequest(halfCopied),
            (_, _) => Task.CompletedTask,
            options,
            NullLogger.Instance);

        Assert.Equal(Attempt.Unsettled, await survey.ScreenAsync(filesAreUnchanged: () => false, TestContext.Current.CancellationToken));
        Assert.Equal(Attempt.Done, await survey.ScreenAsync(filesAreUnchanged: () => true, TestContext.Current.CancellationToken));
    }
}
