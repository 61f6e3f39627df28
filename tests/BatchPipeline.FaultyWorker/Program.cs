using System.Diagnostics;
using BatchPipeline.Cli;
using BatchPipeline.Engineering;
using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.FaultyWorker;

/// <summary>
/// The real program with a fault in its check dam method, so that the product needs no switches for tests.
/// Usage: <c>throw|die|hold|newer DAM_ID</c>, then the program's own arguments.
/// </summary>
internal static class Program
{
    /// <summary>A held dam waits until this file is in the working folder.</summary>
    public const string ReleaseFile = "release";

    public const string Holding = "Holding a dam.";

    private static Task<int> Main(string[] args)
    {
        (string fault, string damId) = (args[0], args[1]);
        var dams = new AlteredKind(Kinds.CheckDam, versionsAhead: fault == "newer" ? 1 : 0, subject =>
        {
            if (subject.Id == damId)
            {
                Strike(fault);
            }
        });
        return Application.RunAsync(new KindSet(Kinds.Standard.All.Replace(Kinds.CheckDam, dams)), args[2..]);
    }

    private static void Strike(string fault)
    {
        switch (fault)
        {
            case "throw":
                throw new InvalidOperationException("a planted fault");
            case "die":
                Process.GetCurrentProcess().Kill();
                break;
            case "hold":
                Console.Error.WriteLine(Holding);
                while (!File.Exists(ReleaseFile))
                {
                    Thread.Sleep(20);
                }

                break;
        }
    }
}
