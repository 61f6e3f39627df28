using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.Engineering;

/// <summary>The kinds of subject that BatchPipeline assesses.</summary>
public static class Kinds
{
    // Each kind is a public property here, and a line of the set below.

    /// <summary>Every kind, each after the one that it draws on.</summary>
    internal static KindSet Standard { get; } = new();
}
