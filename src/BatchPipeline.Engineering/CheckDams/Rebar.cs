using BatchPipeline.Engineering.Data;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>A size of deformed bar, from the handbook's table 3-14.</summary>
public sealed class Rebar
{
    private Rebar(PublishedRow row) =>
        (Size, DiameterMm, AreaMm2, PerimeterMm) =
        (row.Text("size"), row.Number("diameter_mm"), row.Number("area_mm2"), row.Number("perimeter_mm"));

    /// <summary>Every size in the table.</summary>
    public static ImmutableArray<Rebar> All { get; } = [.. PublishedTable.Read("rebar.csv").Select(row => new Rebar(row))];

    /// <summary>Its word in a survey, such as <c>D25</c>.</summary>
    public string Size { get; }

    internal double DiameterMm { get; }

    internal double AreaMm2 { get; }

    internal double PerimeterMm { get; }
}
