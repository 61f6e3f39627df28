using BatchPipeline.Engineering.Data;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The design earthquake, as static coefficients.</summary>
internal sealed record Earthquake(double Horizontal, double Vertical)
{
    private static readonly Dictionary<string, Dictionary<string, SeismicZone>> ZonesByCounty = ReadZones();

    /// <summary>The zone that gave the coefficient; null where the coefficient was stated.</summary>
    public SeismicZone? Zone { get; init; }

    /// <summary>The county and district, where the table of zones was consulted and has no row for the dam.</summary>
    public string? UnknownPlace { get; init; }

    /// <summary>θ = atan(Kh / (1 − Kv)), by which the earthquake tilts gravity.</summary>
    public Angle Tilt { get; } = Angle.OfTangent(Horizontal / (1 - Vertical));

    /// <summary>Kh (eq. 3-68).</summary>
    public static double CoefficientOf(SeismicZone zone) => zone == SeismicZone.A ? 0.165 : 0.115;

    /// <summary>Table 3-9. The district matters only in the two counties that the boundary crosses.</summary>
    public static SeismicZone? ZoneOf(string county, string? district) =>
        ZonesByCounty.TryGetValue(Plain(county), out Dictionary<string, SeismicZone>? districts)
        && (districts.TryGetValue("", out SeismicZone zone) || districts.TryGetValue(Plain(district ?? ""), out zone))
            ? zone
            : null;

    private static string Plain(string place) => place.Replace('臺', '台');

    private static Dictionary<string, Dictionary<string, SeismicZone>> ReadZones()
    {
        var counties = new Dictionary<string, Dictionary<string, SeismicZone>>(StringComparer.OrdinalIgnoreCase);
        IEnumerable<PublishedRow> rows = PublishedTable.Read("seismic-zones.csv");
        foreach (var county in rows.GroupBy(row => (Chinese: row.Text("county"), English: row.Text("county_en"))))
        {
            counties[county.Key.Chinese] = counties[county.Key.English] =
                county.ToDictionary(row => row.Text("district"), row => Enum.Parse<SeismicZone>(row.Text("zone")));
        }

        return counties;
    }
}
