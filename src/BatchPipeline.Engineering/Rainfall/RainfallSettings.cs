using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>The settings of the rainfall analysis.</summary>
public static class RainfallSettings
{
    internal static readonly IReadOnlyList<Word<DistributionChoice>> Choices =
    [
        new("auto", DistributionChoice.Auto),
        new("auto_with_gev", DistributionChoice.AutoWithGev),
        new("ev1", DistributionChoice.Ev1),
        new("pearson3", DistributionChoice.Pearson3),
        new("log_pearson3", DistributionChoice.LogPearson3),
        new("lognormal3", DistributionChoice.Lognormal3),
        new("gev", DistributionChoice.Gev),
    ];

    /// <summary>The design return period.</summary>
    public static readonly NumberColumn ReturnPeriod = new("return_period_years", "Design return period", 2, 1000)
    { Symbol = "T", Default = 50 };

    /// <summary>Multiplies all design rainfall, once.</summary>
    public static readonly NumberColumn ClimateFactor = new("climate_factor", "Factor on all design rainfall", 0.5, 2)
    { Symbol = "kc", Default = 1 };

    /// <summary>The distribution of annual maxima, or how it is selected.</summary>
    public static readonly WordColumn<DistributionChoice> Distribution =
        new("distribution", "Distribution of the annual maxima, or how it is selected", Choices) { Default = "auto" };

    /// <summary>Which skew the three-parameter lognormal is fitted to.</summary>
    public static readonly WordColumn<LognormalSkew> Lognormal3Skew = new(
        "lognormal3_skew",
        "Skew to which the three-parameter lognormal is fitted",
        new("sample", LognormalSkew.Sample),
        new("handbook", LognormalSkew.Handbook))
    { Default = "sample" };

    /// <summary>Multiplies the maxima of a daily series, to allow for storms that straddle two days.</summary>
    public static readonly NumberColumn FixedDayFactor =
        new("fixed_day_factor", "Factor on the maxima of a daily series, for storms that straddle two days", 1, 1.3)
        { Symbol = "kd", Default = 1 };
}

/// <summary>A distribution of annual maxima, or a rule for selecting one.</summary>
public enum DistributionChoice
{
    /// <summary>The best of the handbook's four.</summary>
    Auto,

    /// <summary>The best of all five.</summary>
    AutoWithGev,

    /// <summary>Extreme value type I (Gumbel).</summary>
    Ev1,

    /// <summary>Pearson type III.</summary>
    Pearson3,

    /// <summary>Log-Pearson type III.</summary>
    LogPearson3,

    /// <summary>Three-parameter lognormal.</summary>
    Lognormal3,

    /// <summary>Generalised extreme value.</summary>
    Gev,
}

/// <summary>The skew to which the three-parameter lognormal is fitted.</summary>
public enum LognormalSkew
{
    /// <summary>The record's corrected skew.</summary>
    Sample,

    /// <summary>That of a two-parameter lognormal with the record's log variance, as in the handbook's table A-37.</summary>
    Handbook,
}
