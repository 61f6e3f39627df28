namespace BatchPipeline.Store.Runs;

/// <summary>What a ranking can be sorted by.</summary>
internal enum RankingOrder
{
    Rank,
    Id,
    Utilisation,
    Check,
    Period,
    Index,
    Remedy,
    Unchecked,
}

/// <summary>One page of a run's ranking.</summary>
internal sealed record RankingQuery
{
    public const int DefaultPageSize = 25;

    public SubjectFilter Filter { get; init; } = new();

    /// <summary>A part of the id or the name.</summary>
    public string? Search { get; init; }

    /// <summary>Subjects that lack the figure come last in either direction, and ties go by rank.</summary>
    public RankingOrder Order { get; init; }

    public bool Descending { get; init; }

    /// <summary>Counts from 1.</summary>
    public int Page { get; init; } = 1;

    public int PageSize { get; init; } = DefaultPageSize;

    public long Skipped => (Page - 1L) * PageSize;
}

/// <summary>The headline figures that stand in one column of the ranking, whatever the kind. A subject has at most one of each.</summary>
internal static class HeadlineKeys
{
    public const string Period = "critical_return_period_years";
    public const string PeriodBound = "critical_return_period_bound";
    public const string Slope = "required_upstream_slope";
    public const string Width = "static.minimum_width_m";
    public const string CoverWidth = "cover.required_top_width_m";
    public const string CoverRemedy = "cover.remedy";

    public static ImmutableArray<string> Index { get; } = ["reliability.system_index", "reliability.index"];

    public static ImmutableArray<string> Remedy { get; } = [Slope, Width, CoverWidth];
}
