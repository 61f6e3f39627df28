using System.Diagnostics;
using System.Text;

namespace BatchPipeline.Testing;

/// <summary>How a process ended, and what it wrote.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    /// <summary>Asserts the exit code, and that no stack trace was shown.</summary>
    public Outcome Expect(int exitCode = 0)
    {
        Assert.True(ExitCode == exitCode, $"Expected exit code {exitCode}, found {ExitCode}:\n{Error}");
        Assert.DoesNotContain("   at ", Error);
        return this;
    }

    public System.Text.Json.JsonElement Json => System.Text.Json.JsonElement.Parse(Output);
}

/// <summary>A child process whose output is collected as it comes. It is killed when disposed.</summary>
internal sealed class RunningProcess : IDisposable
{
    // Not a measure of speed: it only turns a hang into a failure.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process process;
    private readonly StringBuilder error = new();
    private readonly Task<string> output;

    public RunningProcess(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        (start.StandardOutputEncoding, start.StandardErrorEncoding) = (Encoding.UTF8, Encoding.UTF8);
        process = Process.Start(start)!;
        output = Task.Factory.StartNew(process.StandardOutput.ReadToEnd, TaskCreationOptions.LongRunning);
        process.ErrorDataReceived += (_, line) =>
        {
            lock (error)
            {
                error.Append(line.Data is null ? "" : line.Data + "\n");
            }
        };
        process.BeginErrorReadLine();
    }

    public bool HasExited => process.HasExited;

    public string Error
    {
        get
        {
            lock (error)
            {
                return error.ToString();
            }
        }
    }

    public static async Task<Outcome> RunAsync(string program, params string[] args)
    {
        using var running = new RunningProcess(new ProcessStartInfo(program, args));
        return await running.EndAsync();
    }

    public static async Task UntilAsync(Func<bool> condition, Func<string> describeFailure)
    {
        var waited = Stopwatch.StartNew();
        while (!condition())
        {
            if (waited.Elapsed > Patience)
            {
                Assert.Fail(describeFailure());
            }

            await Task.Delay(25);
        }
    }

    /// <summary>Waits until standard error holds <paramref name="text"/>.</summary>
    public async Task SaysAsync(string text, int times = 1)
    {
        await UntilAsync(() => Error.Split(text).Length > times || HasExited, () => $"It never said \"{text}\":\n{Error}");
        if (HasExited)
        {
            await process.WaitForExitAsync();
        }

        Assert.True(Error.Split(text).Length > times, $"It ended without saying \"{text}\":\n{Error}");
    }

    public async Task<Outcome> EndAsync()
    {
        await UntilAsync(() => HasExited, () => $"It did not end:\n{Error}");
        await process.WaitForExitAsync();
        return new Outcome(process.ExitCode, await output, Error);
    }

    /// <summary>Sends a signal by its name, such as TERM.</summary>
    public async Task SignalAsync(string signal)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        (await RunAsync("sh", "-c", $"kill -{signal} {process.Id}")).Expect();
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
