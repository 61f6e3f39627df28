using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Store.Packing;

namespace BatchPipeline.Pipeline.Contracts;

/// <summary>Names a method exactly: its version, the glossary that its figures are packed with, and the methods upstream of it.</summary>
internal static class MethodStamp
{
    public static string Of(Kind kind) =>
        $"{kind.Name} {kind.MethodVersion} ({Glossary.Of(kind).Digest})" + (kind.DrawsOn is { } upstream ? $" on {Of(upstream)}" : "");
}
