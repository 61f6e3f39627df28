using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Store.Runs;
using Dapper;

namespace BatchPipeline.Store.Changes;

/// <summary>What changed between two runs, and why. Names, regions and attributes are no part of a result, and are not compared.</summary>
internal sealed class RunComparison(RunReader store, KindSet kinds, RunInfo from, RunInfo to)
{
    private readonly Dictionary<string, MethodUse> methodsBefore = MethodUse.ReadAll(from.Methods).ToDictionary(method => method.Kind);
    private readonly Dictionary<string, MethodUse> methodsAfter = MethodUse.ReadAll(to.Methods).ToDictionary(method => method.Kind);
    private readonly Dictionary<(string Kind, string Id), ImmutableArray<Reason>> upstreamReasons = [];

    public RunInfo From => from;

    public RunInfo To => to;

    /// <summary>The added, removed and changed subjects, the most urgent first and then by rank.</summary>
    public IReadOnlyList<Change> Changes() => Ordered(Candidates().Where(change => change.VerdictChanged || Differs(change)));

    /// <summary>Only those whose verdict changed. This unpacks no result, so it is quick however many figures moved.</summary>
    public IReadOnlyList<Change> VerdictChanges() => Ordered(Candidates().Where(change => change.VerdictChanged));

    /// <summary>The causes from the top of the chain down, then what they did to the subject.</summary>
    public ImmutableArray<Reason> Reasons(Change change)
    {
        if (change is not { Before: { } was, After: { } now })
        {
            return [new Reason(change.After is null ? Phrases.Removed : Phrases.Added)];
        }

        (StoredSubject before, StoredSubject after) = (store.Load(from, was), store.Load(to, now));
        Kind? kind = kinds.Find(now.Kind);
        List<Reason> years = kind is null ? [] : [.. ResultChanges.OfYears(kind, before.Assessment, after.Assessment)];
        bool bothValid = before.Assessment.Errors.IsEmpty && after.Assessment.Errors.IsEmpty;

        // An invalid subject may lack the links and records that it would have had, which is no change in the files.
        IEnumerable<Reason> reasons =
        [
            .. UpstreamReasons(kind?.DrawsOn, before, after, bothValid),
            .. InputChanges.OfMethod(methodsBefore.GetValueOrDefault(now.Kind), methodsAfter.GetValueOrDefault(now.Kind)),
            .. InputChanges.OfCells(before.Inputs, after.Inputs),
            .. years.Count > 0 || !bothValid ? years : InputChanges.OfRecords(before.Inputs, after.Inputs),
            .. bothValid ? InputChanges.OfLinks(before.Inputs, after.Inputs) : [],
            .. ResultChanges.OfOutcome(kind, before.Assessment, after.Assessment),
        ];
        return [.. reasons.DistinctBy(reason => reason.ToString()).DefaultIfEmpty(new Reason(Phrases.FiguresChanged))];
    }

    private static List<Change> Ordered(IEnumerable<Change> changes) =>
        [.. changes.OrderBy(change => change.Urgency).ThenBy(change => change.Subject.Rank)];

    private IEnumerable<Change> Candidates()
    {
        const string Unmatched = """
            SELECT s.* FROM run_subjects s
            WHERE s.run_id = @own AND NOT EXISTS (
                SELECT 1 FROM run_subjects o WHERE o.run_id = @other AND o.kind = s.kind AND o.id = s.id AND o.result_id = s.result_id)
            """;
        var before = store.Connection.Query<RunSubject>(Unmatched, new { own = from.Id, other = to.Id })
            .ToDictionary(each => (each.Kind, each.Id));
        foreach (RunSubject after in store.Connection.Query<RunSubject>(Unmatched, new { own = to.Id, other = from.Id }))
        {
            before.Remove((after.Kind, after.Id), out RunSubject? earlier);
            yield return new Change(earlier, after);
        }

        foreach (RunSubject removed in before.Values)
        {
            yield return new Change(removed, null);
        }
    }

    // A setting or a new method version gives a subject a new result even where it moves none of its figures.
    private bool Differs(Change change)
    {
        (StoredSubject before, StoredSubject after) = (store.Load(from, change.Before!), store.Load(to, change.After!));
        return !before.Inputs.Cells.SequenceEqual(after.Inputs.Cells) || !ResultChanges.AreAlike(before.Assessment, after.Assessment);
    }

    private IEnumerable<Reason> UpstreamReasons(Kind? upstream, StoredSubject before, StoredSubject after, bool bothValid)
    {
        IEnumerable<string> ids = bothValid
            ? InputChanges.ChangedUpstream(before.Inputs, after.Inputs)
            : before.Inputs.Upstream.Concat(after.Inputs.Upstream).Select(each => each.Id).Distinct();
        return upstream is null ? [] : ids.SelectMany(id => ReasonsAbout(upstream.Name, id));
    }

    private ImmutableArray<Reason> ReasonsAbout(string kind, string id)
    {
        if (!upstreamReasons.TryGetValue((kind, id), out ImmutableArray<Reason> reasons))
        {
            var change = new Change(store.Find(from, kind, id), store.Find(to, kind, id));
            reasons = upstreamReasons[(kind, id)] = change.Before?.ResultId == change.After?.ResultId
                ? []
                : [.. Reasons(change).Select(reason => IsSurveyWide(reason) ? reason : reason with { About = reason.About ?? (kind, id) })];
        }

        return reasons;
    }

    private static bool IsSurveyWide(Reason reason) => reason.Template is Phrases.SettingChanged or Phrases.MethodChanged;
}
