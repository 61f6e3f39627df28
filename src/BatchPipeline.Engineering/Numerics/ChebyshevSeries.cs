namespace BatchPipeline.Engineering.Numerics;

/// <summary>A polynomial through a smooth function's values at the Chebyshev nodes of an interval: a cheap stand-in for it there.</summary>
internal sealed class ChebyshevSeries
{
    private readonly double[] coefficients;
    private readonly double middle;
    private readonly double halfWidth;

    public ChebyshevSeries(Func<double, double> function, double from, double to, int terms)
    {
        (middle, halfWidth) = ((from + to) / 2, (to - from) / 2);
        coefficients = new double[terms];
        for (int node = 0; node < terms; node++)
        {
            double x = Math.Cos(Math.PI * (node + 0.5) / terms);
            double weighted = 2 * function(middle + (halfWidth * x)) / terms;
            (double polynomial, double next) = (1, x);
            for (int degree = 0; degree < terms; degree++)
            {
                coefficients[degree] += weighted * polynomial;
                (polynomial, next) = (next, (2 * x * next) - polynomial);
            }
        }
    }

    /// <summary>Sums the series by Clenshaw's recurrence.</summary>
    public double At(double argument)
    {
        double x = (argument - middle) / halfWidth;
        (double last, double previous) = (0, 0);
        for (int degree = coefficients.Length - 1; degree > 0; degree--)
        {
            (last, previous) = ((2 * x * last) + (coefficients[degree] - previous), last);
        }

        return (x * last) - previous + (coefficients[0] / 2);
    }
}
