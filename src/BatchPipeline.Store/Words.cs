using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.Store;

/// <summary>How verdicts, severities and statuses are spelt in the database and in exports.</summary>
internal static class Words
{
    /// <summary>The verdicts in the order of the ranking. What could not be assessed may be unsafe, so it follows what fails.</summary>
    public static ImmutableArray<Verdict> WorstFirst { get; } = [Verdict.Fail, Verdict.Invalid, Verdict.Review, Verdict.Pass];

    public static string Word(this Verdict verdict) => verdict switch
    {
        Verdict.Pass => "pass",
        Verdict.Review => "review",
        Verdict.Fail => "fail",
        _ => "invalid",
    };

    public static string Word(this Severity severity) => severity == Severity.Safety ? "safety" : "advisory";

    public static string Status(this Check check) => check is Checked made ? (made.Passes ? "pass" : "fail") : "not_checked";
}
