using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json;

namespace BatchPipeline.Benchmarks;

internal sealed class PeerException(string message) : Exception(message);

/// <summary>Runs the programs that we are compared with. Each times its own work, so that starting it costs it nothing.</summary>
internal static class Peer
{
    // Debian's packages install for this interpreter, whichever one is first on the path.
    private const string Python = "/usr/bin/python3";

    private static readonly JsonSerializerOptions Json = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    /// <summary>Sends a script of <c>peers</c> its problems as JSON, and reads its answer.</summary>
    /// <param name="script">The script's file name.</param>
    /// <param name="module">The module that it needs, which Debian packages as python3-<paramref name="module"/>.</param>
    /// <param name="problems">What it reads from its standard input.</param>
    public static TAnswer AskPython<TAnswer>(string script, string module, object problems)
    {
        string package = $"python3-{module}";
        if (Start(Python, ["-c", $"import {module}"], "", package).ExitCode != 0)
        {
            throw Missing($"Python's {module}", package);
        }

        string path = Repository.PathOf("tests", "BatchPipeline.Benchmarks", "peers", script);
        return JsonSerializer.Deserialize<TAnswer>(Run(Python, [path], package, JsonSerializer.Serialize(problems, Json)), Json)
            ?? throw new PeerException($"{script} gave no answer.");
    }

    /// <summary>The standard output of a program that must succeed.</summary>
    public static string Run(string program, string[] arguments, string package, string input = "")
    {
        (int exitCode, string output, string errors) = Start(program, arguments, input, package);
        return exitCode == 0 ? output : throw new PeerException($"{program} ended with code {exitCode}: {errors.Trim()}");
    }

    private static (int ExitCode, string Output, string Errors) Start(string program, string[] arguments, string input, string package)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // Idle threads of a BLAS spin, and would be counted against the peer.
            Environment = { ["OMP_NUM_THREADS"] = "1", ["OPENBLAS_NUM_THREADS"] = "1", ["OPENTURNS_NUM_THREADS"] = "1" },
        };
        try
        {
            using Process process = Process.Start(start) ?? throw Missing(program, package);
            Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            process.WaitForExit();
            return (process.ExitCode, output.Result, errors.Result);
        }
        catch (Win32Exception)
        {
            throw Missing(program, package);
        }
    }

    private static PeerException Missing(string what, string package) =>
        new($"{what} is not installed. On Debian or Ubuntu: sudo apt-get install {package}");
}
