using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.Engineering.Waves;

/// <summary>
/// The form of the harbour structures' drawings: x runs away from the sea and the level is above chart datum. The rows that share a
/// label are the corners of one shape, in order; a shape of two rows is a line.
/// </summary>
internal static class Outlines
{
    public static readonly ImmutableArray<(string Name, string Label)> Columns = [("x_m", "Distance"), ("level_m", "Level")];

    /// <summary>The columns of a pressure diagram: a point of the loaded face, and the pressure normal to it.</summary>
    public static readonly ImmutableArray<(string Name, string Label)> PressureColumns = Columns.Add(("pressure_kn_m2", "Pressure"));

    public static IEnumerable<ExhibitRow> Shape(string label, params IEnumerable<(double XM, double LevelM)> corners) =>
        corners.Select(corner => ExhibitRow.Of(label, corner.XM, corner.LevelM));
}
