namespace BatchPipeline.Engineering.Numerics;

internal static class Bisection
{
    /// <summary>Where a condition that fails at <paramref name="low"/> and holds at <paramref name="high"/> starts to hold.</summary>
    /// <returns>A point at which it holds, within <paramref name="tolerance"/> of the boundary.</returns>
    public static double Least(Func<double, bool> holds, double low, double high, double tolerance)
    {
        for (double middle = (low + high) / 2; high - low > tolerance && low < middle && middle < high; middle = (low + high) / 2)
        {
            (low, high) = holds(middle) ? (low, middle) : (middle, high);
        }

        return high;
    }
}
