using System.Runtime.CompilerServices;
using BatchPipeline.Engineering.Numerics;
using MathNet.Numerics.Statistics;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>The 90% percentile interval of a design depth. Efron and Tibshirani, An Introduction to the Bootstrap.</summary>
/// <remarks>It shows the scatter of the sample alone: each resample is refitted with the selected distribution, and not tested.</remarks>
internal sealed class Bootstrap
{
    public const int Resamples = 5000;

    // One 64-bit number gives four picks. Even from 321 years, they are then uniform to better than 1e-9.
    private const int PicksADraw = 4;

    private readonly FrequencyAnalysis analysis;
    private readonly Exceedance design;
    private readonly Pearson3Factors pearsonFactors;
    private readonly CentredSample depths;
    private readonly CentredSample logarithms;
    private readonly int[] timesPicked;
    private readonly double[] sortedMm;

    public Bootstrap(FrequencyAnalysis analysis, double returnPeriodYears)
    {
        this.analysis = analysis;
        design = Exceedance.OnceIn(returnPeriodYears);
        pearsonFactors = new Pearson3Factors(design);
        depths = new CentredSample(analysis.AscendingMm);
        logarithms = new CentredSample([.. analysis.AscendingMm.Select(depthMm => Math.Log(depthMm))]);
        timesPicked = new int[analysis.AscendingMm.Length];
        sortedMm = new double[analysis.AscendingMm.Length];
    }

    public (double LowMm, double HighMm) Interval(RandomStream random)
    {
        int years = analysis.AscendingMm.Length;
        double[] designDepthsMm = new double[Resamples];
        int[] picks = new int[years + PicksADraw];
        for (int resample = 0; resample < Resamples; resample++)
        {
            Draw(ref random, picks, years);
            designDepthsMm[resample] = DesignDepthMm(picks.AsSpan(0, years));
        }

        // R7 interpolates linearly at the index p (n - 1).
        return (
            ArrayStatistics.QuantileCustomInplace(designDepthsMm, 0.05, QuantileDefinition.R7),
            ArrayStatistics.QuantileCustomInplace(designDepthsMm, 0.95, QuantileDefinition.R7));
    }

    /// <summary>The design depth of one resample, given as positions in the ascending record.</summary>
    public double DesignDepthMm(ReadOnlySpan<int> picks) => Math.Max(analysis.AscendingMm[0], analysis.Selected.Family switch
    {
        DistributionChoice.Ev1 => new Ev1(depths.MomentsOf(picks)).DepthMm(design),
        DistributionChoice.Pearson3 => PearsonQuantile(depths.MomentsOf(picks)),
        DistributionChoice.LogPearson3 => Math.Exp(PearsonQuantile(logarithms.MomentsOf(picks))),
        DistributionChoice.Lognormal3 => LognormalDepthMm(picks),
        _ => GevDepthMm(picks),
    });

    // The high word of bits × n is a pick, and the low word is the randomness that is left.
    private static void Draw(ref RandomStream random, Span<int> picks, int years)
    {
        for (int next = 0; next < years; next += PicksADraw)
        {
            ulong bits = random.NextBits();
            Span<int> four = picks.Slice(next, PicksADraw);
            four[0] = Pick(ref bits, years);
            four[1] = Pick(ref bits, years);
            four[2] = Pick(ref bits, years);
            four[3] = Pick(ref bits, years);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pick(ref ulong bits, int years)
    {
        int pick = (int)Math.BigMul(bits, (ulong)years, out _);
        bits *= (ulong)years;
        return pick;
    }

    private double PearsonQuantile(in Moments moments) => moments.Mean + (moments.StdDev * pearsonFactors.At(moments.CorrectedSkew));

    private double LognormalDepthMm(ReadOnlySpan<int> picks)
    {
        Moments moments = depths.MomentsOf(picks);
        Moments logMoments = analysis.SkewRule == LognormalSkew.Handbook ? logarithms.MomentsOf(picks) : default;
        return Lognormal3.Fit(moments, logMoments, analysis.SkewRule)?.DepthMm(design) ?? PearsonQuantile(moments);
    }

    private double GevDepthMm(ReadOnlySpan<int> picks)
    {
        // A counting sort, since the record is already in order.
        Span<int> starts = timesPicked;
        starts.Clear();
        foreach (int pick in picks)
        {
            starts[pick]++;
        }

        int before = 0;
        foreach (ref int start in starts)
        {
            (start, before) = (before, before + start);
        }

        foreach (int pick in picks)
        {
            sortedMm[starts[pick]++] = analysis.AscendingMm[pick];
        }

        var moments = LMoments.Of(sortedMm);
        return sortedMm[0] < sortedMm[^1] && moments.L2 > 0 ? Gev.Fit(moments).DepthMm(design) : sortedMm[0];
    }

    /// <summary>A sample less its median, so that a resample's moments come from one pass without the sums cancelling.</summary>
    private readonly struct CentredSample
    {
        // A scatter this small beside the raw sum of squares is rounding: the resample is one value repeated.
        private const double LeastScatter = 1e-11;

        private readonly double median;
        private readonly double[] offsets;

        public CentredSample(ImmutableArray<double> ascending)
        {
            double middle = median = ascending[ascending.Length / 2];
            offsets = [.. ascending.Select(value => value - middle)];
        }

        public Moments MomentsOf(ReadOnlySpan<int> picks)
        {
            ReadOnlySpan<double> values = offsets;
            (double sum, double squares, double cubes) = (0, 0, 0);
            foreach (int pick in picks)
            {
                double offset = values[pick];
                double square = offset * offset;
                sum += offset;
                squares += square;
                cubes += square * offset;
            }

            double mean = sum / picks.Length;
            double scatter = squares - (mean * sum);
            return Moments.FromDeviations(
                picks.Length,
                median + mean,
                scatter > LeastScatter * squares ? scatter : 0,
                cubes - (mean * ((3 * squares) - (2 * mean * sum))));
        }
    }
}
