namespace BatchPipeline.Engineering.Reliability;

/// <summary>A safety margin Z, negative in failure, as a function of independent standard normal variables u.</summary>
internal interface ILimitState
{
    int VariableCount { get; }

    double Margin(ReadOnlySpan<double> u);
}

/// <summary>The first-order reliability method: Hasofer and Lind's index, by Rackwitz and Fiessler's iteration at half steps.</summary>
internal static class Form
{
    /// <summary>Beyond this a probability (6e-16) says nothing about a real structure.</summary>
    public const double IndexLimit = 8;

    private const int MaxRounds = 500;
    private const double Tolerance = 1e-6;
    private const double Difference = 1e-4;

    /// <summary>
    /// The distance from u = 0 to the nearest point of Z = 0, negative if Z(0) is; null if the iteration does not converge.
    /// </summary>
    public static double? Index(ILimitState state)
    {
        Span<double> u = stackalloc double[state.VariableCount];
        Span<double> gradient = stackalloc double[u.Length];
        for (int round = 0; round < MaxRounds; round++)
        {
            double intercept = state.Margin(u), squaredSlope = 0;
            for (int i = 0; i < u.Length; i++)
            {
                gradient[i] = Derivative(state, u, i);
                intercept -= gradient[i] * u[i];
                squaredSlope += gradient[i] * gradient[i];
            }

            double slope = Math.Sqrt(squaredSlope);
            if (!double.IsFinite(intercept / slope))
            {
                return null;
            }

            double index = Math.Clamp(intercept / slope, -IndexLimit, IndexLimit), squaredStep = 0;
            for (int i = 0; i < u.Length; i++)
            {
                double step = -index * gradient[i] / slope - u[i];
                u[i] += step / 2;
                squaredStep += step * step;
            }

            if (squaredStep < Tolerance * Tolerance)
            {
                return index;
            }
        }

        return null;
    }

    private static double Derivative(ILimitState state, Span<double> u, int variable)
    {
        double centre = u[variable];
        u[variable] = centre + Difference;
        double above = state.Margin(u);
        u[variable] = centre - Difference;
        double below = state.Margin(u);
        u[variable] = centre;
        return (above - below) / (2 * Difference);
    }
}
