using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>The columns of the table <c>gauges</c>. All are optional.</summary>
public static class GaugeColumns
{
    /// <summary>The table.</summary>
    public static readonly Table Table = new("gauges", "a rain gauge", "雨量站", "雨量観測所", "観測所") { IdAliases = ["雨量站編號"] };

    /// <summary>The station whose published Horner curves the gauge takes.</summary>
    public static readonly TextColumn HornerStation = Table.Add(
        new TextColumn("horner_station", "Station whose published Horner curves apply") { Aliases = ["Horner雨量站"] });

    /// <summary>a of the gauge's own 50-year Horner curve.</summary>
    public static readonly NumberColumn HornerA = Table.Add(
        new NumberColumn("horner_a", "Coefficient a of an own 50-year Horner curve, which replaces the station's", 50, 1e7)
        { Symbol = "a", Aliases = ["Horner係數a"] });

    /// <summary>b of the gauge's own 50-year Horner curve.</summary>
    public static readonly NumberColumn HornerB = Table.Add(
        new NumberColumn("horner_b_min", "Coefficient b of the own Horner curve", -60, 1500) { Symbol = "b", Aliases = ["Horner係數b"] });

    /// <summary>c of the gauge's own 50-year Horner curve.</summary>
    public static readonly NumberColumn HornerC = Table.Add(
        new NumberColumn("horner_c", "Exponent c of the own Horner curve", 0.1, 1.5) { Symbol = "c", Aliases = ["Horner係數c"] });

    /// <summary>The station whose published dimensionless curve or mean annual rainfall the gauge takes.</summary>
    public static readonly TextColumn DimensionlessStation = Table.Add(
        new TextColumn("dimensionless_station", "Name or number of the station whose dimensionless curve and annual rainfall apply")
        { Aliases = ["無因次雨量站"] });

    /// <summary>The mean annual rainfall, which replaces the station's.</summary>
    public static readonly NumberColumn MeanAnnualRainfall = Table.Add(
        new NumberColumn("mean_annual_rainfall_mm", "Mean annual rainfall, which replaces the station's", 800, 8000)
        { Symbol = "P", Aliases = ["年平均雨量"] });

    /// <summary>Replaces the setting <c>distribution</c> for this gauge.</summary>
    public static readonly WordColumn<DistributionChoice> Distribution = Table.Add(
        new WordColumn<DistributionChoice>("distribution", "Replaces the setting for this gauge", RainfallSettings.Choices)
        { Aliases = ["機率分布"] });

    /// <summary>Other ids under which the gauge's readings come.</summary>
    public static readonly TextColumn StationIds = Table.Add(
        new TextColumn("station_ids", "Other ids or names under which its readings come, separated by semicolons") { Aliases = ["站號"] });

    /// <summary>The unit of agency files that state none. Each word stands for the millimetres in one unit.</summary>
    public static readonly WordColumn<double> RainfallUnit = Table.Add(
        new WordColumn<double>(
            "rainfall_unit", "Unit of agency files that state none", new("mm", 1), new("tenth_mm", 0.1), new("inch", 25.4))
        { Aliases = ["雨量單位"] });
}
