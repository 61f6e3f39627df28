using System.Diagnostics;

namespace BatchPipeline.Benchmarks;

/// <summary>Times our side of a benchmark by the processor time of this whole process, garbage collector included.</summary>
internal static class Cpu
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LeastMeasured = TimeSpan.FromSeconds(2);

    /// <summary>The mean time of one call, once the JIT compiler has optimised it, and the call's result.</summary>
    public static (double Seconds, T Result) Of<T>(Func<T> work)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < WarmUp;)
        {
            work();
        }

        TimeSpan start = Environment.CpuUsage.TotalTime;
        for (int calls = 1; ; calls++)
        {
            T result = work();
            TimeSpan used = Environment.CpuUsage.TotalTime - start;
            if (used >= LeastMeasured)
            {
                return (used.TotalSeconds / calls, result);
            }
        }
    }
}
