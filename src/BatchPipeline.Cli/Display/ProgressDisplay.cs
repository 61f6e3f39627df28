using System.Diagnostics;
using BatchPipeline.Store.Runs;
using Spectre.Console;

namespace BatchPipeline.Cli.Display;

/// <summary>A run's progress on standard error: a bar on a terminal, and elsewhere a plain line now and then.</summary>
internal static class ProgressDisplay
{
    private static readonly TimeSpan LineInterval = TimeSpan.FromSeconds(2);

    public static Task<long> ShowAsync(int subjects, Func<Action<Tally>, Task<long>> run) =>
        Console.IsErrorRedirected || Console.IsOutputRedirected ? ShowLinesAsync(subjects, run) : ShowBarAsync(subjects, run);

    private static Task<long> ShowLinesAsync(int subjects, Func<Action<Tally>, Task<long>> run)
    {
        Terminal.Tell($"Screening {Wording.Count(subjects, "subject")}.");
        (long lastLine, int lastDone) = (Stopwatch.GetTimestamp(), 0);
        return run(tally =>
        {
            if (tally.Done > lastDone && Stopwatch.GetElapsedTime(lastLine) >= LineInterval)
            {
                Terminal.Tell($"{tally.Done:#,0} of {subjects:#,0} done.");
                (lastLine, lastDone) = (Stopwatch.GetTimestamp(), tally.Done);
            }
        });
    }

    private static Task<long> ShowBarAsync(int subjects, Func<Action<Tally>, Task<long>> run) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) })
            .Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .StartAsync(progress =>
            {
                ProgressTask bar = progress.AddTask($"Screening {Wording.Count(subjects, "subject")}", maxValue: Math.Max(subjects, 1));
                return run(tally => bar.Value = tally.Done);
            });
}
