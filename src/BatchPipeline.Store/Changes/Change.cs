using System.Text.Json;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Store.Changes;

/// <summary>A subject that two runs disagree on. One side is null where it was added or removed.</summary>
internal sealed record Change(RunSubject? Before, RunSubject? After)
{
    public RunSubject Subject => After ?? Before ?? throw new InvalidOperationException("A change needs a side.");

    public bool VerdictChanged => Before?.Verdict != After?.Verdict;

    public bool NewlyFails => VerdictChanged && After?.Verdict == Verdict.Fail;

    /// <summary>Newly failing first; then other worse verdicts, changed figures, better verdicts, and what was removed.</summary>
    public int Urgency =>
        NewlyFails ? 0
        : After is null ? 4
        : Math.Sign(Words.WorstFirst.IndexOf(After.Verdict) - Words.WorstFirst.IndexOf(Before?.Verdict ?? Verdict.Pass)) + 2;

    public void WriteTo(Utf8JsonWriter json, IEnumerable<Reason> reasons)
    {
        json.WriteStartObject();
        json.WriteString("kind", Subject.Kind);
        json.WriteString("id", Subject.Id);
        json.WriteString("name", Subject.Name);
        json.WriteString("verdict_before", Before?.Verdict.Word());
        json.WriteString("verdict_after", After?.Verdict.Word());
        json.WriteNumberOrNull("utilisation_before", Before?.Utilisation);
        json.WriteNumberOrNull("utilisation_after", After?.Utilisation);
        json.WriteArray("reasons", reasons, (json, reason) => json.WriteStringValue(reason.ToString()));
        json.WriteEndObject();
    }
}
