using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.CheckDams;

namespace BatchPipeline.Engineering;

/// <summary>The kinds of subject that BatchPipeline assesses.</summary>
public static class Kinds
{
    // Each kind is a public property here, and a line of the set below.

    /// <summary>A slit, comb, grid or solid check dam: a row of <see cref="CheckDamColumns.Table"/>.</summary>
    public static Kind CheckDam => CheckDamKind.Instance;

    /// <summary>Every kind, each after the one that it draws on.</summary>
    internal static KindSet Standard { get; } = new(CheckDam);
}
