using BatchPipeline.Pipeline.Planning;
using BatchPipeline.Store;

namespace BatchPipeline.Cli.Display;

/// <summary>What a dry run found.</summary>
internal static class PendingDisplay
{
    public static void Write(IEnumerable<PendingSubject> pending, int subjects)
    {
        int count = 0;
        foreach (PendingSubject subject in pending)
        {
            Terminal.Write($"{subject.Kind} {subject.Id}: {string.Join("; ", subject.Reasons)}");
            count++;
        }

        Terminal.Write(Cell.Heading($"A run would compute {count:#,0} of {Wording.Count(subjects, "subject")}."), " Nothing was stored.");
    }

    public static void WriteJson(IEnumerable<PendingSubject> pending, int subjects) => Terminal.WriteJson(json =>
    {
        int count = 0;
        json.WriteStartObject();
        json.WriteNull("run");
        json.WriteString("status", "dry_run");
        json.WriteArray("pending", pending, (json, subject) =>
        {
            json.WriteStartObject();
            json.WriteString("kind", subject.Kind);
            json.WriteString("id", subject.Id);
            json.WriteArray("reasons", subject.Reasons, (json, reason) => json.WriteStringValue(reason.ToString()));
            json.WriteEndObject();
            count++;
        });
        json.WriteNumber("subjects", subjects);
        json.WriteNumber("computed", count);
        json.WriteNumber("reused", subjects - count);
        json.WriteEndObject();
    });
}
