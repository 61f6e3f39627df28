using MathNet.Numerics;

namespace BatchPipeline.Engineering.Numerics;

/// <summary>The inverse of the regularised lower incomplete gamma function P(a, x), for shapes a up to 1.</summary>
/// <remarks>It works in logarithms, because for a small shape the root can be 1e-300 or less, which general routines take for 0.</remarks>
internal static class IncompleteGamma
{
    private const int MaxSteps = 100;

    /// <summary>The x at which P(<paramref name="shape"/>, x) is <paramref name="probability"/>, to 1e-10 of itself.</summary>
    public static double Inverse(double shape, double probability)
    {
        // P = x^a e^-x S(x) / Γ(a + 1), so d ln P / d ln x = a / S. ln P is concave in ln x, and e^-x S ≤ 1 puts the first guess
        // below the root, so Newton's method climbs to it without overshooting.
        double target = Math.Log(probability) + SpecialFunctions.GammaLn(shape + 1);
        double logX = target / shape;
        for (int step = 0; step < MaxSteps; step++)
        {
            double x = Math.Exp(logX);
            double series = Series(shape, x);
            double change = (target - (shape * logX) + x - Math.Log(series)) * series / shape;
            logX += change;
            if (Math.Abs(change) < 1e-8) // convergence is quadratic, so what is left is far smaller than this step
            {
                return Math.Exp(logX);
            }
        }

        throw new ArithmeticException($"P({shape}, x) = {probability} did not converge.");
    }

    /// <summary>S(x) = Σ x^k / ((a + 1) … (a + k)). Abramowitz and Stegun, Handbook of Mathematical Functions, 6.5.29.</summary>
    private static double Series(double shape, double x)
    {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++)
        {
            term *= x / (shape + k);
            sum += term;
        }

        return sum;
    }
}
