using System.Diagnostics;
using BatchPipeline.Store.Runs;
using Spectre.Console;

namespace BatchPipeline.Cli.Display;

/// <summary>A run's progress on standard error: a bar on a terminal, and elsewhere a plain line now and then.</summary>
internal static class ProgressDisplay
{
    private static readonly TimeSpan LineInterval = TimeSpan.FromSeconds(2);

    /// <summary>While the bar is shown, a line must go through this console, or the bar would be drawn over it.</summary>
    public static IAnsiConsole? BarConsole { get; private set; }

    public static Task<long> ShowAsync(int subjects, Func<Action<Tally>, Task<long>> run) =>
        Console.IsErrorRedirected || Console.IsOutputRedirected ? ShowLinesAsync(subjects, run) : ShowBarAsync(subjects, run);

    private static Task<long> ShowLinesAsync(int subjects, Func<Action<Tally>, Task<long>> run)
    {
        Terminal.Tell($"{Heading(subjects)}.");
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

    private static async Task<long> ShowBarAsync(int subjects, Func<Action<Tally>, Task<long>> run)
    {
        BarConsole = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) });
        try
        {
            return await BarConsole.Progress()
                .AutoClear(true)
                .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
                .StartAsync(progress =>
                {
                    ProgressTask bar = progress.AddTask(Heading(subjects), maxValue: Math.Max(subjects, 1));
                    return run(tally => bar.Value = tally.Done);
                });
        }
        finally
        {
            BarConsole = null;
        }
    }

    private static string Heading(int subjects) => $"Screening {Wording.Count(subjects, "subject")}";
}
