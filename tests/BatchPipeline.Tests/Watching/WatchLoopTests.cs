using System.Globalization;
using BatchPipeline.Pipeline;
using BatchPipeline.Pipeline.Watching;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace BatchPipeline.Tests.Watching;

public sealed class WatchLoopTests
{
    private readonly FakeTimeProvider clock = new(DateTimeOffset.Parse("2026-03-07T00:00:00Z", CultureInfo.InvariantCulture));
    private readonly List<string> runs = [];
    private string files = "first";

    [Fact]
    public void It_runs_at_once_and_then_only_when_changed_files_have_settled()
    {
        Start(schedule: null);
        Pass(seconds: 60);
        for (int part = 0; part < 10; part++)
        {
            files = $"copying {part}";
            Pass(seconds: 3);
        }

        Assert.Equal(["07 00:00:00"], runs);
        Pass(seconds: 600);
        Assert.Equal(2, runs.Count);
    }

    [Fact]
    public void A_schedule_is_kept_in_its_time_zone_whatever_the_files_do()
    {
        Start(Schedule.Parse("30 6 * * *", "Asia/Taipei"));
        files = "changed";

        Pass(seconds: 2 * 86_400);

        Assert.Equal(["07 00:00:00", "07 22:30:05", "08 22:30:00"], runs); // the changed files are first seen to be settled
    }

    [Fact] // New York's clocks go from 02:00 to 03:00 on 8 March 2026
    public void A_time_that_summer_time_skips_still_runs_once()
    {
        Start(Schedule.Parse("30 2 * * *", "America/New_York"));

        Pass(seconds: 3 * 86_400);

        Assert.Equal(["07 00:00:00", "07 07:30:00", "08 07:00:00", "09 06:30:00"], runs);
    }

    [Fact]
    public void All_the_times_missed_in_a_long_sleep_make_one_run()
    {
        Start(Schedule.Parse("0 * * * *", "UTC"));

        Pass(seconds: 36_600, stepS: 36_600);
        Pass(seconds: 600);

        Assert.Equal(["07 00:00:00", "07 10:10:00"], runs);
    }

    [Fact]
    public void Runs_never_overlap()
    {
        Start(Schedule.Parse("* * * * *", "UTC"), async () =>
        {
            await Task.Delay(TimeSpan.FromSeconds(200), clock);
            return Attempt.Done;
        });

        Pass(seconds: 500);

        Assert.Equal(["07 00:00:00", "07 00:03:20", "07 00:06:40"], runs);
    }

    [Fact]
    public void A_run_that_could_not_finish_is_tried_again_until_it_does()
    {
        Start(schedule: null, () => Task.FromResult(runs.Count < 3 ? Attempt.Failed : Attempt.Done));

        Pass(seconds: 600);

        Assert.Equal(["07 00:00:00", "07 00:00:15", "07 00:00:30"], runs);
    }

    [Theory]
    [InlineData("every day", "UTC", "--cron")]
    [InlineData("0 0 30 2 *", "UTC", "--cron")]
    [InlineData("0 6 * * *", "Asia/Atlantis", "--time-zone")]
    public void A_schedule_that_cannot_be_kept_is_refused(string cron, string zone, string blamed) =>
        Assert.StartsWith(blamed, Assert.Throws<FormatException>(() => Schedule.Parse(cron, zone)).Message);

    // With no synchronisation context, the loop goes on within the call that moves the clock.
    private void Start(Schedule? schedule, Func<Task<Attempt>>? screen = null)
    {
        SynchronizationContext.SetSynchronizationContext(null);
        _ = new WatchLoop(() => files, schedule, new PipelineOptions(), clock, NullLogger.Instance).RunAsync(
            _ =>
            {
                runs.Add(clock.GetUtcNow().ToString("dd HH:mm:ss", CultureInfo.InvariantCulture));
                return screen?.Invoke() ?? Task.FromResult(Attempt.Done);
            },
            CancellationToken.None);
    }

    private void Pass(int seconds, int stepS = 1)
    {
        for (int passed = 0; passed < seconds; passed += stepS)
        {
            clock.Advance(TimeSpan.FromSeconds(stepS));
        }
    }
}
