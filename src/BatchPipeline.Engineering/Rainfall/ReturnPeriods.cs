namespace BatchPipeline.Engineering.Rainfall;

/// <summary>The return periods, in years, at which figures are given besides the design period.</summary>
internal static class ReturnPeriods
{
    /// <summary>That of a Horner curve or a design depth that a user gives.</summary>
    public const int BaseYears = 50;

    /// <summary>Those of the published Horner curves, and so of a catchment's peaks.</summary>
    public static readonly ImmutableArray<int> Tabulated = [2, 5, 10, 25, 50, 100, 200];

    /// <summary>Those of a gauge's depths.</summary>
    public static readonly ImmutableArray<int> OfDepths = [2, 5, 10, 20, 25, 50, 100, 200];

    /// <summary>
    /// Rainfall of this return period over that of 50 years, by the G and H of the handbook's eq. 3-12 at 2500 mm a year.
    /// </summary>
    public static double Growth(double years) => (0.551 + (0.305 * Math.Log10(years))) / (0.551 + (0.305 * Math.Log10(BaseYears)));

    /// <summary>The tabulated periods, then the design period: those at which a gauge hands depths to its catchments.</summary>
    public static ImmutableArray<double> With(double designYears) => [.. Tabulated.Select(years => (double)years), designYears];
}
