using BatchPipeline.Engineering.Numerics;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>Chow's frequency factors K: a depth is the mean plus K standard deviations.</summary>
internal static class FrequencyFactor
{
    /// <summary>The largest skew, of either sign, for which Kite's series is used.</summary>
    public const double KiteLimit = 2;

    /// <summary>The lognormal's skew is always positive, and at this skew or less it is not fitted.</summary>
    public const double LeastLognormalSkew = 0.01;

    /// <summary>Handbook, table A-31, with Euler's constant to the four places printed.</summary>
    public static double Ev1(in Exceedance p) => Math.Sqrt(6) / Math.PI * (p.ReducedVariate - 0.5772);

    public static double Pearson3(in Exceedance p, double skew) =>
        Math.Abs(skew) <= KiteLimit ? Kite(p.NormalDeviate, skew) : ExactPearson3(p.Probability, skew);

    /// <summary>Handbook, table A-33. The Wilson-Hilferty cube would end in -k⁵/3, but the printed depths use +k⁵/3.</summary>
    public static double Kite(double t, double skew)
    {
        double k = skew / 6;
        double square = (t * t) - 1;
        return t + (k * (square + (k * ((((t * t * t) - (6 * t)) / 3) + (k * ((k * (t + (k / 3))) - square))))));
    }

    /// <summary>The standardised quantile of the gamma distribution of shape 4/g², mirrored where g is negative. For |g| ≥ 2.</summary>
    public static double ExactPearson3(double probability, double skew) =>
        (skew / 2 * IncompleteGamma.Inverse(4 / (skew * skew), skew > 0 ? 1 - probability : probability)) - (2 / skew);

    /// <summary>Handbook, table A-37.</summary>
    public static double Lognormal3(in Exceedance p, double skew)
    {
        // The cube root of w = (√(r² + 4) - r) / 2, in a form that does not cancel at a large skew.
        double root = Math.Cbrt(2 / (Math.Sqrt((skew * skew) + 4) + skew));
        double z = (1 - (root * root)) / root;
        double q = Math.Log(1 + (z * z));
        return (Math.Exp((p.NormalDeviate * Math.Sqrt(q)) - (q / 2)) - 1) / z;
    }

    /// <summary>The skew of a two-parameter lognormal, which table A-37 calls r1 and uses in place of the record's.</summary>
    public static double TwoParameterLognormalSkew(double logStdDev)
    {
        double e = Math.Exp(logStdDev * logStdDev);
        return (e + 2) * Math.Sqrt(e - 1);
    }
}

/// <summary>The Pearson III factor at one probability, for the thousands of skews of a bootstrap.</summary>
/// <remarks>
/// Beyond Kite's series each factor needs an iterative solution. But it is smooth in the skew, so each unit of skew that is met is
/// solved at a few nodes and interpolated, to better than 1e-8.
/// </remarks>
internal sealed class Pearson3Factors(Exceedance p)
{
    private const int Nodes = 10;

    // A sample's skew is at most √n, so the corrected skew of the longest record, 321 years, is under 19.
    private const int SkewLimit = 20;

    private readonly ChebyshevSeries?[] pieces = new ChebyshevSeries?[2 * SkewLimit];

    public double At(double skew)
    {
        if (Math.Abs(skew) is <= FrequencyFactor.KiteLimit or >= SkewLimit)
        {
            return FrequencyFactor.Pearson3(p, skew);
        }

        int from = (int)Math.Floor(skew);
        return (pieces[from + SkewLimit] ??= Fit(from)).At(skew);
    }

    private ChebyshevSeries Fit(int from) => new(skew => FrequencyFactor.ExactPearson3(p.Probability, skew), from, from + 1, Nodes);
}
