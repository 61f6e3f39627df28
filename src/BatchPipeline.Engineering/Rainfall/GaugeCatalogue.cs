using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>Everything that a gauge's assessment can report.</summary>
internal static class GaugeCatalogue
{
    public const string Handbook = "Permeable-type Dam handbook";

    public static readonly Catalogue All = new();

    private static readonly Step Curves = All.Step("Intensity curves");

    public static readonly Quantity MeanAnnualRainfall =
        Curves.Value("mean_annual_rainfall_mm", "Mean annual rainfall", "P", $"{Handbook}, tables A-9 to A-17");

    private static readonly Step Record = All.Step(
        "Annual maxima of 24 hours", "A year that lacks over a tenth of May to November counts only if its maximum is above the median.");

    public static readonly Quantity RecordYears = Record.Value("record_years", "Length of the record", "n");
    public static readonly Quantity LastYear = Record.Value("last_year", "Latest year");
    public static readonly Quantity YearsDropped = Record.Value("years_dropped", "Years of readings left out");

    /// <summary>One for each year from <see cref="AnnualMaximumColumns.FirstYear"/>.</summary>
    public static readonly ImmutableArray<Quantity> Years =
    [
        .. from year in Enumerable.Range(AnnualMaximumColumns.FirstYear, AnnualMaximumColumns.LastYear - AnnualMaximumColumns.FirstYear + 1)
           select Record.Value($"record.y{year}_mm", "Annual maximum", "x", qualifier: $"{year}"),
    ];

    private static readonly Step Statistics = All.Step("Moments");

    public static readonly Quantity Largest = Statistics.Value("max_mm", "Largest depth", "max x");

    public static readonly MomentQuantities OfDepths = new(
        Moment("mean_mm", "Mean", "x̄ = Σx / n"),
        Moment("std_dev_mm", "Standard deviation", "s = √(Σ(x − x̄)² / (n − 1))"),
        Moment("skew", "Skew", "Cs = n Σ(x − x̄)³ / ((n − 1)(n − 2) s³)"),
        Moment("corrected_skew", "Corrected skew", "g = Cs (1 + 8.5 / n)"));

    public static readonly MomentQuantities OfLogarithms = new(
        Moment("log_mean", "Mean of the logarithms", "ȳ = Σy / n; y = ln x"),
        Moment("log_std_dev", "Standard deviation of the logarithms", "sy = √(Σ(y − ȳ)² / (n − 1))"),
        Moment("log_skew", "Skew of the logarithms", "Csy = n Σ(y − ȳ)³ / ((n − 1)(n − 2) sy³)"),
        Moment("log_corrected_skew", "Corrected skew of the logarithms", "gy = Csy (1 + 8.5 / n)"));

    public static readonly ImmutableArray<FamilyQuantities> Families =
    [
        Family(DistributionChoice.Ev1, "Extreme value type I", "X = x̄ − s (√6 / π)(0.5772 + ln(−ln(1 − 1/T)))", $"{Handbook}, table A-31"),
        Family(DistributionChoice.Pearson3, "Pearson type III", "X = x̄ + s K(1/T, g)", $"{Handbook}, table A-33"),
        Family(DistributionChoice.LogPearson3, "Log-Pearson type III", "X = exp(ȳ + sy K(1/T, gy))", $"{Handbook}, table A-35"),
        Family(
            DistributionChoice.Lognormal3,
            "Three-parameter lognormal",
            "X = x̄ + s (exp(t √q − q/2) − 1) / z; q = ln(1 + z²)",
            $"{Handbook}, table A-37"),
        Family(
            DistributionChoice.Gev,
            "Generalised extreme value",
            "X = ξ + α (1 − (−ln(1 − 1/T))^κ) / κ",
            "Hosking, Wallis and Wood (1985)"),
    ];

    private static readonly Step Selection = All.Step(
        "Selection and design depth",
        "Unless a distribution is named, that with the smallest standard error among those that pass is taken.");

    public static readonly Quantity Classes = Selection.Value(
        "chi_square_classes", "Classes of the chi-square test", "k = max(5, round(1 + 3.3 log n))", $"{Handbook}, table A-39");

    public static readonly ExhibitLayout Tests = Selection.Exhibit(
        "tests",
        "Tests of fit",
        [
            ("chi_square", "Chi-square"), ("critical_chi_square", "Critical value at 5%"), ("standard_error_mm", "Standard error"),
            ("upper_bound_mm", "Upper bound"),
        ],
        [.. Families.Select(family => family.Title)]);

    public static readonly AdoptedQuantities Adopted = Adopt(Selection, "");

    public static readonly ExhibitLayout Observed = Selection.Exhibit(
        "observed",
        "Observed maxima at their plotting positions",
        [("return_period_years", "Return period"), ("reduced_variate", "Reduced variate"), ("year", "Year"), ("depth_mm", "Depth")]);

    public static readonly ExhibitLayout Fitted = Selection.Exhibit(
        "fitted",
        "Fitted distributions",
        [
            ("return_period_years", "Return period"), ("reduced_variate", "Reduced variate"),
            .. Families.Select(family => ($"{family.Name}_mm", family.Title)),
        ]);

    private static readonly Step Opinions = All.Step("Second opinions", "None of these changes a depth.");

    public static readonly Quantity TrendZ = Opinions.Value("trend_z", "Trend statistic", "Z = (S − sign S) / √V", "Mann-Kendall test");

    public static readonly Quantity Low = Opinions.Value(
        "design_depth_low_mm", "Lower end of the 90% interval", "kc X*(5%)", "Percentile bootstrap");

    public static readonly Quantity High = Opinions.Value(
        "design_depth_high_mm", "Upper end of the 90% interval", "kc X*(95%)", "Percentile bootstrap");

    public static readonly ExhibitLayout Interval = Opinions.Exhibit(
        "interval",
        "Design depth and its 90% interval, before the climate factor",
        [
            ("return_period_years", "Return period"), ("reduced_variate", "Reduced variate"),
            ("low_mm", "Lower end"), ("depth_mm", "Depth"), ("high_mm", "Upper end"),
        ]);

    /// <summary>The record of each duration. That of 24 hours has its keys without a prefix.</summary>
    public static readonly ImmutableArray<DurationQuantities> Durations = [.. AnnualMaximumColumns.DurationsH.Select(Duration)];

    public static readonly WarningRule ShortRecord =
        All.Warning("short_record", "The {0}-hour record has only {1} years; 20 or more are advised.");

    public static readonly WarningRule RecordUnusable = All.Warning(
        "record_unusable",
        "The 24-hour record (n = {0}) is not analysed: that takes 10 years, 5 different depths and a scatter of 1% of the mean.");

    public static readonly WarningRule PoorFit = All.Warning(
        "poor_fit", "The {0}-hour record takes {1}, which does not pass the tests or stands in for a distribution that is not applicable.");

    public static readonly WarningRule Trend = All.Warning("trend", "The annual maxima have a trend that is significant at 5% (Z = {0}).");

    public static readonly WarningRule Outlier = All.Warning("outlier", "The {0} mm of {1} is an outlier. It stays in the record.");

    public static readonly WarningRule IncompleteYears = All.Warning(
        "incomplete_years", "Years with too few readings or no rain are left out of the record: {0}.");

    public static readonly WarningRule ZeroMaximum = All.Warning("zero_maximum", "An annual maximum of 0 is taken as a missing year: {0}.");

    public static readonly WarningRule ConflictingReadings = All.Warning(
        "conflicting_readings", "Two readings for one time differ in {0}. The larger is used.");

    public static readonly WarningRule Unlisted = All.Warning(
        "unlisted_gauge", "The table of gauges does not list this gauge. Its id may be mistyped.");

    public static readonly WarningRule DoubtfulCoefficients = All.Warning(
        "doubtful_coefficients", "The coefficients printed for {0} cannot be right, so those of its mean annual rainfall are used.");

    /// <summary>A distribution's word in keys and cells.</summary>
    public static string NameOf(DistributionChoice family) => RainfallSettings.Distribution.Write(family).ToString();

    private static Quantity Moment(string key, string label, string formula) =>
        Statistics.Value(key, label, formula, $"{Handbook}, table A-30");

    private static FamilyQuantities Family(DistributionChoice family, string title, string formula, string source)
    {
        Step step = All.Step(title);
        string name = NameOf(family);
        return new FamilyQuantities(
            family,
            name,
            title,
            ForEachPeriod(step, name, "Fitted depth", formula, source),
            step.Value($"{name}.chi_square", "Chi-square", "χ² = Σ(O − n/k)² / (n/k)", $"{Handbook}, tables A-39 to A-43"),
            step.Value(
                $"{name}.standard_error_mm",
                "Standard error",
                "SE = √(Σ(xi − X(i / (n + 1)))² / (n − m))",
                $"{Handbook}, tables A-44 to A-48"),
            step.Value($"{name}.status", "Result of the tests", "χ² < χ²(5%, k − m − 1)", $"{Handbook}, figure A-4"));
    }

    private static AdoptedQuantities Adopt(Step step, string prefix)
    {
        const string Formula = "kc max(X(T), min x)";
        return new AdoptedQuantities(
            step.Value($"{prefix}distribution", "Selected distribution", source: $"{Handbook}, figure A-4"),
            step.Value($"{prefix}design_depth_mm", "Design depth", Formula),
            ForEachPeriod(step, $"{prefix}depth", "Adopted depth", Formula, source: ""));
    }

    private static ImmutableArray<Quantity> ForEachPeriod(Step step, string stem, string label, string formula, string source) =>
        [.. ReturnPeriods.OfDepths.Select(years => step.Value($"{stem}.t{years}_mm", label, formula, source, $"T = {years}"))];

    private static DurationQuantities Duration(int durationH)
    {
        if (durationH == AnnualMaximumColumns.DayH)
        {
            return new DurationQuantities(durationH, RecordYears, LastYear, Adopted);
        }

        Step step = All.Step("Record of another duration", qualifier: $"d = {durationH} h");
        string prefix = $"duration_{durationH}h.";
        return new DurationQuantities(
            durationH,
            step.Value(prefix + RecordYears.Key, RecordYears.Label, RecordYears.Formula),
            step.Value(prefix + LastYear.Key, LastYear.Label),
            Adopt(step, prefix));
    }
}

internal sealed record MomentQuantities(Quantity Mean, Quantity StdDev, Quantity Skew, Quantity CorrectedSkew);

internal sealed record FamilyQuantities(
    DistributionChoice Family,
    string Name,
    string Title,
    ImmutableArray<Quantity> Depths,
    Quantity ChiSquare,
    Quantity StandardError,
    Quantity Status);

internal sealed record AdoptedQuantities(Quantity Distribution, Quantity DesignDepth, ImmutableArray<Quantity> Depths);

internal sealed record DurationQuantities(int DurationH, Quantity RecordYears, Quantity LastYear, AdoptedQuantities Adopted);
