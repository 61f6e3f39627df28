using System.Runtime.InteropServices;

namespace BatchPipeline.Engineering.Assessments;

/// <summary>A table behind the figures: the forces of a load case, a hydrograph, a section's outline.</summary>
/// <param name="Key">The exhibit's dotted key.</param>
/// <param name="Columns">The names of its columns, each ending in its unit.</param>
/// <param name="Rows">Its rows.</param>
public sealed record Exhibit(string Key, ImmutableArray<string> Columns, ImmutableArray<ExhibitRow> Rows);

/// <summary>One row of an exhibit. Its cells are shown and drawn, never computed with, so single precision serves.</summary>
/// <param name="Label">What the row is; empty for a point of a curve.</param>
/// <param name="Cells">One for each column; NaN where the column does not apply.</param>
public readonly record struct ExhibitRow(string Label, ImmutableArray<float> Cells)
{
    internal static ExhibitRow Of(string label, params ReadOnlySpan<double> cells)
    {
        float[] singles = new float[cells.Length];
        for (int column = 0; column < cells.Length; column++)
        {
            singles[column] = (float)cells[column];
        }

        return new ExhibitRow(label, ImmutableCollectionsMarshal.AsImmutableArray(singles));
    }
}
