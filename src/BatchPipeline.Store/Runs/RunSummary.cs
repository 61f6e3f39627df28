using System.Text.Json;
using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.Store.Runs;

/// <summary>A run as JSON, alike wherever it is given: <c>run --json</c>, <c>runs --json</c>, posts and the API.</summary>
internal static class RunSummary
{
    public static void Write(Utf8JsonWriter json, RunInfo run, IReadOnlyList<VerdictCount> counts)
    {
        json.WriteStartObject();
        WriteProperties(json, run, counts);
        json.WriteEndObject();
    }

    public static void WriteProperties(Utf8JsonWriter json, RunInfo run, IReadOnlyList<VerdictCount> counts)
    {
        json.WriteNumber("run", run.Id);
        json.WriteString("status", run.Status);
        json.WriteNumber("subjects", run.Subjects);
        json.WriteNumber("computed", run.Computed);
        json.WriteNumber("reused", run.Reused);
        json.WriteStartObject("verdicts");
        foreach (Verdict verdict in Words.WorstFirst)
        {
            json.WriteNumber(verdict.Word(), counts.Of(verdict));
        }

        json.WriteEndObject();
        json.WriteNumber("seconds", Math.Round(run.Seconds, 3));
        json.WriteString("label", run.Label);
        json.WriteString("survey", run.Survey);
        json.WriteString("started_at", run.StartedAt);
        json.WriteString("trace_id", run.TraceId);
        json.WriteString("failure", run.Failure);
    }

    public static long Of(this IEnumerable<VerdictCount> counts, Verdict verdict) =>
        counts.Where(count => count.Verdict == verdict).Sum(count => count.Subjects);
}
