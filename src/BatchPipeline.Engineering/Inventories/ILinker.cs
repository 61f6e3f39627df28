using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Inventories;

/// <summary>Finds what the subjects of one kind draw on. It runs once a subject on the coordinator, so it must be cheap.</summary>
internal interface ILinker
{
    /// <summary>The upstream subjects of the inventory that must be assessed first; null if any of them may matter.</summary>
    IReadOnlyList<string>? Needs(Entry entry);

    /// <summary>Picks the figures that the entry uses, once all that it needs is assessed.</summary>
    Links Link(Entry entry);
}

/// <summary>What a subject draws on. With errors it is invalid, and its upstream subjects serve only to show the way there.</summary>
internal sealed record Links
{
    public static Links None { get; } = new();

    public ImmutableArray<Upstream> Upstream { get; init; } = [];

    /// <summary>Rows to add to the subject's records.</summary>
    public ImmutableArray<Row> Records { get; init; } = [];

    public ImmutableArray<InputError> Errors { get; init; } = [];
}
