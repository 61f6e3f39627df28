namespace BatchPipeline.Engineering.Rainfall;

/// <summary>The return periods, in years, at which figures are given besides the design period.</summary>
internal static class ReturnPeriods
{
    /// <summary>Those of the published Horner curves, and so of a catchment's peaks.</summary>
    public static readonly ImmutableArray<int> Tabulated = [2, 5, 10, 25, 50, 100, 200];

    /// <summary>Those of a gauge's depths.</summary>
    public static readonly ImmutableArray<int> OfDepths = [2, 5, 10, 20, 25, 50, 100, 200];
}
