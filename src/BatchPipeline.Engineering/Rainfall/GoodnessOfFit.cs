namespace BatchPipeline.Engineering.Rainfall;

/// <summary>How a distribution fared against the record.</summary>
internal enum FitStatus
{
    /// <summary>It holds a depth that was observed to be impossible.</summary>
    Bounded,
    Pass,
    Fail,
}

/// <summary>A fitted distribution with the results of the handbook's two tests.</summary>
internal sealed record Fit(
    DistributionChoice Family,
    IDistribution Distribution,
    double ChiSquare,
    double CriticalChiSquare,
    double StandardErrorMm,
    FitStatus Status);

/// <summary>The chi-square and standard error tests. Permeable-type Dam handbook, tables .</summary>
internal static class GoodnessOfFit
{
    /// <summary>The 5% points for 1 to 8 degrees of freedom. Handbook, table A-43.</summary>
    private static ReadOnlySpan<double> CriticalChiSquares => [3.8415, 5.9915, 7.8147, 9.4877, 11.0705, 12.5916, 14.0671, 15.5073];

    public static Fit Test(DistributionChoice family, IDistribution distribution, ReadOnlySpan<double> ascendingMm)
    {
        double chiSquare = ChiSquare(distribution, ascendingMm);
        int degreesOfFreedom = ClassCount(ascendingMm.Length) - distribution.ParameterCount - 1;
        double critical = CriticalChiSquares[degreesOfFreedom - 1];
        FitStatus status = distribution.UpperBoundMm < ascendingMm[^1] ? FitStatus.Bounded
            : chiSquare < critical ? FitStatus.Pass
            : FitStatus.Fail;
        return new Fit(family, distribution, chiSquare, critical, StandardErrorMm(distribution, ascendingMm), status);
    }

    /// <summary>Sturges' rule, but at least five classes, which leaves three parameters one degree of freedom.</summary>
    public static int ClassCount(int years) => Math.Max(5, (int)Math.Floor(1 + (3.3 * Math.Log10(years)) + 0.5));

    /// <summary>χ² over classes of equal probability. A depth on a limit belongs to the class below.</summary>
    private static double ChiSquare(IDistribution distribution, ReadOnlySpan<double> depthsMm)
    {
        int classes = ClassCount(depthsMm.Length);
        Span<double> limitsMm = stackalloc double[classes - 1];
        for (int j = 1; j < classes; j++)
        {
            limitsMm[j - 1] = distribution.DepthMm(new Exceedance((double)(classes - j) / classes));
        }

        Span<int> observed = stackalloc int[classes];
        foreach (double depthMm in depthsMm)
        {
            int exceeded = 0;
            foreach (double limitMm in limitsMm)
            {
                exceeded += depthMm > limitMm ? 1 : 0;
            }

            observed[exceeded]++;
        }

        double expected = (double)depthsMm.Length / classes;
        double sum = 0;
        foreach (int count in observed)
        {
            sum += (count - expected) * (count - expected) / expected;
        }

        return sum;
    }

    /// <summary>Table A-44 prints the divisor n, but its figures are computed with n - m.</summary>
    private static double StandardErrorMm(IDistribution distribution, ReadOnlySpan<double> ascendingMm)
    {
        double squares = 0;
        for (int rank = 1; rank <= ascendingMm.Length; rank++)
        {
            double residualMm = ascendingMm[^rank] - distribution.DepthMm(Exceedance.OfRank(rank, ascendingMm.Length));
            squares += residualMm * residualMm;
        }

        return Math.Sqrt(squares / (ascendingMm.Length - distribution.ParameterCount));
    }
}
