namespace BatchPipeline.Engineering.Reliability;

/// <summary>A normal factor on a design value.</summary>
/// <param name="Bias">Its mean.</param>
/// <param name="Cov">Its coefficient of variation, V.</param>
internal readonly record struct Uncertainty(double Bias, double Cov)
{
    /// <summary>X = bias (1 + V u), at the standard normal <paramref name="u"/>.</summary>
    public double At(double u) => Bias * (1 + Cov * u);

    /// <summary>γ = (1 − α βT V) bias. The sensitivity α is positive for a resistance. NILIM Technical Note 95, eq. 37.</summary>
    public double PartialFactor(double sensitivity, double targetIndex) => At(-sensitivity * targetIndex);
}
