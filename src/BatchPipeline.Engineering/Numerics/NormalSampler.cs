using System.Runtime.CompilerServices;

namespace BatchPipeline.Engineering.Numerics;

/// <summary>
/// Standard normal numbers by Marsaglia and Tsang's ziggurat (2000), with 256 layers. Nearly all cost one multiplication.
/// </summary>
internal static class NormalSampler
{
    private const int Layers = 256;
    private const double TailStart = 3.654152885361009;
    private const double LayerArea = 0.004928673233974658;

    // Layer i is a box of half-width Edges[i], between the densities at Edges[i] and Edges[i + 1]. Layer 0 holds the tail too.
    private static readonly double[] Edges = BuildEdges();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NextNormal(this ref RandomStream random)
    {
        ulong bits = random.NextBits();
        int layer = (int)(bits & (Layers - 1));
        double x = ((long)bits >> 11) * (1.0 / (1L << 52)) * Edges[layer];
        return Math.Abs(x) < Edges[layer + 1] ? x : FromEdge(ref random, layer, x);
    }

    private static double FromEdge(ref RandomStream random, int layer, double x)
    {
        if (layer > 0)
        {
            double floor = Density(Edges[layer]), height = floor + (Density(Edges[layer + 1]) - floor) * random.NextUniform();
            return height < Density(x) ? x : random.NextNormal();
        }

        double beyond;
        do
        {
            beyond = -Math.Log(random.NextUniform()) / TailStart;
        }
        while (-2 * Math.Log(random.NextUniform()) < beyond * beyond);
        return Math.CopySign(TailStart + beyond, x);
    }

    private static double Density(double x) => Math.Exp(-x * x / 2);

    private static double[] BuildEdges()
    {
        var edges = new double[Layers + 1];
        (edges[0], edges[1]) = (LayerArea / Density(TailStart), TailStart);
        for (int i = 2; i < Layers; i++)
        {
            edges[i] = Math.Sqrt(-2 * Math.Log(LayerArea / edges[i - 1] + Density(edges[i - 1])));
        }

        return edges;
    }
}
