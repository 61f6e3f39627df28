using System.Globalization;

namespace BatchPipeline.Benchmarks;

/// <summary>What a whole process used, from its start to its end, as GNU time reports it.</summary>
internal sealed record Usage(double CpuS, double WallS, double PeakMb)
{
    public static string Product { get; } = Path.Combine(AppContext.BaseDirectory, "batchpipeline.dll");

    public static Usage OfProduct(params string[] arguments) => Of("dotnet", [Product, .. arguments]);

    public static Usage Of(string program, params string[] arguments)
    {
        using var folder = new ScratchFolder();
        Peer.Run("/usr/bin/time", ["-f", "%U %S %e %M", "-o", folder.PathOf("usage"), program, .. arguments], "time");
        double[] figures =
            [.. File.ReadAllText(folder.PathOf("usage")).Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
        return new Usage(figures[0] + figures[1], figures[2], figures[3] * 1024 / 1e6);
    }
}
