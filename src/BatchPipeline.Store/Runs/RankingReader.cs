using BatchPipeline.Engineering.Assessments;
using Dapper;

namespace BatchPipeline.Store.Runs;

/// <summary>Reads parts of a run's ranking. In the order of rank, it reads no further than the page asked for.</summary>
internal sealed class RankingReader(RunReader store, RunInfo run)
{
    // LEFT JOIN lets SQLite drop the tables that a query does not use.
    private const string Results = "LEFT JOIN results r ON r.id = s.result_id LEFT JOIN result_details d ON d.result_id = s.result_id";

    private const string Matches = """
        s.run_id = @Id AND s.rank > @after AND s.rank <= @last
        AND (@Kind IS NULL OR s.kind = @Kind) AND (@Region IS NULL OR coalesce(s.region, '') = @Region)
        AND (@Search IS NULL OR instr(lower(s.id), lower(@Search)) OR instr(lower(s.name), lower(@Search)))
        """;

    public IReadOnlyList<VerdictCount> Counts { get; } = store.Counts(run);

    public IReadOnlyList<SubjectSummary> Page(RankingQuery query)
    {
        string order = $"{SortKey(query.Order)} {(query.Descending ? "DESC" : "ASC")}"
            + (query.Order == RankingOrder.Rank ? "" : " NULLS LAST, s.rank");
        return
        [
            .. store.Connection.Query<SubjectSummary>(
                $"""
                SELECT s.*, r.governing_check, r.not_checked, d.headlines
                FROM (SELECT s.rank FROM run_subjects s {Results} WHERE {Matches} ORDER BY {order} LIMIT @PageSize OFFSET @offset) page
                CROSS JOIN run_subjects s ON s.run_id = @Id AND s.rank = page.rank {Results}
                ORDER BY {order}
                """,
                Parameters(query)),
        ];
    }

    /// <summary>The subjects that match, worst first and without their results, as a stream.</summary>
    public IEnumerable<RunSubject> Matching(RankingQuery query) => store.Connection.Query<RunSubject>(
        $"SELECT s.* FROM run_subjects s WHERE {Matches} ORDER BY s.rank", Parameters(query with { Page = 1 }), buffered: false);

    /// <summary>How many subjects match, on all pages.</summary>
    public long Total(RankingQuery query) => query is { Search: null, Filter: var (kind, verdict, region) }
        ? Counts.Where(each => each.Kind == (kind ?? each.Kind) && each.Region == (region ?? each.Region))
            .Where(each => each.Verdict == (verdict ?? each.Verdict))
            .Sum(each => each.Subjects)
        : store.Connection.ExecuteScalar<long>($"SELECT count(*) FROM run_subjects s WHERE {Matches}", Parameters(query with { Page = 1 }));

    public SubjectSummary? At(long rank) => store.Connection.QuerySingleOrDefault<SubjectSummary>(
        $"SELECT s.*, r.governing_check, r.not_checked, d.headlines FROM run_subjects s {Results} WHERE s.run_id = @Id AND s.rank = @rank",
        new { run.Id, rank });

    public long ProblemCount() =>
        store.Connection.ExecuteScalar<long>("SELECT count(*) FROM run_problems WHERE run_id = @Id", new { run.Id });

    private static string SortKey(RankingOrder order) => order switch
    {
        RankingOrder.Id => "s.id",
        RankingOrder.Utilisation => "s.utilisation",
        RankingOrder.Check => "r.governing_check",
        RankingOrder.Period => Headline([HeadlineKeys.Period]),
        RankingOrder.Index => Headline(HeadlineKeys.Index),
        RankingOrder.Remedy => Headline(HeadlineKeys.Remedy),
        RankingOrder.Unchecked => "r.not_checked",
        _ => "s.rank",
    };

    private static string Headline(ImmutableArray<string> keys) =>
        $"coalesce({string.Join(", ", keys.Select(key => $"json_extract(d.headlines, '$.\"{key}\"')"))}, NULL)";

    // A verdict's subjects lie together in the ranking, so the verdict is a range of ranks; so is a page that nothing else narrows.
    private object Parameters(RankingQuery query)
    {
        (long after, long last) = (0, long.MaxValue);
        if (query.Filter.Verdict is Verdict verdict)
        {
            after = Words.WorstFirst.TakeWhile(each => each != verdict).Sum(each => Counts.Of(each));
            last = after + Counts.Of(verdict);
        }

        bool seeks = query is { Order: RankingOrder.Rank, Descending: false, Search: null, Filter: { Kind: null, Region: null } };
        (after, long offset) = seeks ? (after + query.Skipped, 0) : (after, query.Skipped);
        return new { run.Id, after, last, offset, query.Filter.Kind, query.Filter.Region, query.Search, query.PageSize };
    }
}
