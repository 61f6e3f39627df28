namespace BatchPipeline.Benchmarks;

internal interface IBenchmark
{
    /// <summary>What selects it on the command line.</summary>
    string Name { get; }

    /// <exception cref="PeerException">The program that it is compared with is missing or fails.</exception>
    IReadOnlyList<Measurement> Run();
}

/// <summary>One row of the table.</summary>
/// <param name="Work">What was done.</param>
/// <param name="CpuS">Our processor time.</param>
/// <param name="Target">What it has to reach, in words; empty for a figure that is only reported.</param>
/// <param name="IsMet">Whether it does.</param>
internal sealed record Measurement(string Work, double CpuS, string Target, bool IsMet)
{
    /// <summary>The program that did the same work, and its processor time.</summary>
    public (string Name, double CpuS)? Peer { get; init; }

    /// <summary>Shown under the table: how the answers compare, and whatever else the figures need.</summary>
    public string Note { get; init; } = "";

    /// <summary>A race against a peer. Speed counts only if the answers agree.</summary>
    public static Measurement Beside(
        string work, double cpuS, (string Name, double CpuS) peer, double leastRatio, bool agrees, string note) =>
        new(work, cpuS, $"≥ {leastRatio}×, same answers", agrees && peer.CpuS >= leastRatio * cpuS)
        {
            Peer = peer,
            Note = agrees ? note : $"THE ANSWERS DIFFER. {note}",
        };
}
