using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Assessments;

/// <summary>The declaration of a value.</summary>
/// <param name="Step">The step that it belongs to.</param>
/// <param name="Key">Its key in exports, ending in its unit.</param>
/// <param name="Label">Its name on a sheet. Labels are translated by their English text.</param>
/// <param name="Formula">Its symbol and formula, in symbols only, so that it needs no translation.</param>
/// <param name="Source">The document and equation that it comes from.</param>
internal sealed record Quantity(Step Step, string Key, string Label, string Formula, string Source)
{
    /// <summary>What tells it from others of the same label, in symbols and figures: "T = 50".</summary>
    public string Qualifier { get; init; } = "";

    public string Unit => Units.Of(Key);
}

/// <summary>The declaration of a check. Its demand and capacity are written in symbols and share the unit.</summary>
internal sealed record CheckRule(
    Step Step, string Key, Severity Severity, string Label, string Demand, string Capacity, string Unit, string Source);

/// <summary>The declaration of a warning. Its message is a plain sentence with {0}, {1}, … for figures.</summary>
internal sealed record WarningRule(string Code, string Message);

/// <summary>The declaration of an exhibit: its title, its columns and every label that its rows can have.</summary>
internal sealed record ExhibitLayout(
    Step Step, string Key, string Title, ImmutableArray<(string Name, string Label)> Columns, ImmutableArray<string> RowLabels)
{
    public ImmutableArray<string> ColumnNames { get; } = [.. Columns.Select(column => column.Name)];
}
