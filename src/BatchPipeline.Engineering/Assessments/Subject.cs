using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Assessments;

/// <summary>All that a method reads about one gauge, catchment or structure. Its name, place and attributes are not here.</summary>
/// <param name="Id">Its id, which with the setting <c>seed</c> seeds its random streams.</param>
/// <param name="Inputs">Its row.</param>
public sealed record Subject(string Id, Row Inputs)
{
    /// <summary>Its rows in other tables, such as a gauge's annual maxima.</summary>
    public ImmutableArray<Row> Records { get; init; } = [];

    /// <summary>The subjects that it draws on.</summary>
    internal ImmutableArray<Upstream> Upstream { get; init; } = [];
}

/// <summary>What one subject takes from another: only the figures that it uses, and the warnings that it inherits.</summary>
internal sealed record Upstream(string Id, ImmutableArray<Value> Figures, ImmutableArray<UpstreamWarning> Warnings);
