using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Runoff;

/// <summary>The columns of the table <c>catchments</c>.</summary>
public static class CatchmentColumns
{
    /// <summary>The table.</summary>
    public static readonly Table Table = new("catchments", "a torrent's catchment", "集水區", "流域", "集水域") { IdAliases = ["集水區編號"] };

    /// <summary>The area.</summary>
    public static readonly NumberColumn Area = Table.Add(
        new NumberColumn("area_ha", "Area", 0.1, 100_000) { Symbol = "A", IsRequired = true, Aliases = ["集水區面積"] });

    /// <summary>The length of the main channel.</summary>
    public static readonly NumberColumn ChannelLength = Table.Add(
        new NumberColumn("channel_length_m", "Length of the main channel; needed unless the time of concentration is given", 20, 200_000)
        { Symbol = "L", Aliases = ["溪流長度"] });

    /// <summary>The fall of the main channel.</summary>
    public static readonly NumberColumn ChannelDrop = Table.Add(
        new NumberColumn("channel_drop_m", "Fall of the main channel, 0.001 to 1.5 times its length; needed with the length", 0.1, 4000)
        { Symbol = "H", Aliases = ["溪流高程差"] });

    /// <summary>The length of overland flow.</summary>
    public static readonly NumberColumn OverlandLength = Table.Add(
        new NumberColumn("overland_length_m", "Length of overland flow", 0, 2000) { Symbol = "l", Default = 100, Aliases = ["漫地流長度"] });

    /// <summary>The velocity of overland flow.</summary>
    public static readonly NumberColumn OverlandVelocity = Table.Add(
        new NumberColumn("overland_velocity_m_s", "Velocity of overland flow, usually 0.3 to 0.6 m/s", 0.05, 2)
        { Symbol = "v", Default = 0.6, Aliases = ["漫地流流速"] });

    /// <summary>The time of concentration, where it is known.</summary>
    public static readonly NumberColumn ConcentrationTime = Table.Add(
        new NumberColumn("concentration_time_min", "Time of concentration", 1, 2880)
        { Symbol = "tc", DefaultRule = "overland time plus channel time", Aliases = ["集流時間"] });

    /// <summary>The gauge, or several separated by semicolons.</summary>
    public static readonly TextColumn GaugeId = Table.Add(
        new TextColumn("gauge_id", "Id of its gauge, or several separated by semicolons")
        { DefaultRule = "the nearest gauge that has rainfall for it", Aliases = ["雨量站編號"] });

    /// <summary>One weight for each listed gauge.</summary>
    public static readonly TextColumn GaugeWeights = Table.Add(
        new TextColumn("gauge_weights", "One positive weight for each listed gauge, separated by semicolons")
        { Symbol = "w", DefaultRule = "equal weights", Aliases = ["雨量站權重"] });

    /// <summary>The 50-year 24-hour depth, where the engineer fixes it.</summary>
    public static readonly NumberColumn DesignDepth = Table.Add(
        new NumberColumn("design_depth_mm", "The 50-year 24-hour depth, whatever the design return period", 50, 3000)
        { Symbol = "X50", DefaultRule = "from the gauges", Aliases = ["設計雨量"] });

    /// <summary>The source of rainfall, where the engineer fixes it.</summary>
    public static readonly WordColumn<RainfallSource> Source = Table.Add(
        new WordColumn<RainfallSource>(
            "rainfall_source",
            "Which of a gauge's sources of rainfall to use; not with a design depth",
            new("horner", RainfallSource.Horner),
            new("dimensionless", RainfallSource.Dimensionless),
            new("record", RainfallSource.Record))
        { DefaultRule = "the first of horner, dimensionless, record; for the unit hydrograph, record first", Aliases = ["雨量來源"] });

    /// <summary>How rainfall is turned into flow.</summary>
    public static readonly WordColumn<FlowMethod> Method = Table.Add(
        new WordColumn<FlowMethod>(
            "flow_method",
            "How rainfall is turned into flow",
            new("rational", FlowMethod.Rational, "合理化公式"),
            new("unit_hydrograph", FlowMethod.UnitHydrograph, "單位歷線"))
        { DefaultRule = "rational below 1000 ha, else unit_hydrograph", Aliases = ["流量計算方法"] });

    /// <summary>The runoff coefficient of the rational formula.</summary>
    public static readonly NumberColumn RunoffCoefficient = Table.Add(
        new NumberColumn("runoff_coefficient", "Runoff coefficient of the rational formula", 0.1, 1)
        { Symbol = "C", Default = 0.9, Notation = Notation.Ratio, Aliases = ["逕流係數"] });

    /// <summary>The land use, which shapes the unit hydrograph.</summary>
    public static readonly WordColumn<LandUse> Land = Table.Add(
        new WordColumn<LandUse>(
            "land_use",
            "Land use, which shapes the unit hydrograph",
            new("standard", LandUse.Standard, "標準SCS"),
            new("urban_steep", LandUse.UrbanSteep, "都市陡坡"),
            new("mixed", LandUse.Mixed, "都市鄉村混合"),
            new("rural_steep", LandUse.RuralSteep, "鄉村陡坡"),
            new("rural_gentle", LandUse.RuralGentle, "鄉村緩坡"),
            new("rural_flat", LandUse.RuralFlat, "鄉村平地"))
        { Default = "standard", Aliases = ["土地使用狀況"] });

    /// <summary>The duration of the unit rainfall.</summary>
    public static readonly NumberColumn UnitDuration = Table.Add(
        new NumberColumn("unit_duration_min", "Duration of the unit rainfall", 1, 60)
        { Symbol = "D", IsWhole = true, DefaultRule = "10 min for each whole hour of tc, from 5 to 60 min", Aliases = ["單位降雨延時"] });

    /// <summary>Whether the unit hydrograph's times are rounded to whole unit durations.</summary>
    public static readonly WordColumn<bool> RoundTimes = Table.Add(
        new WordColumn<bool>("round_times", "Whether the unit hydrograph's times are rounded to whole unit durations", Word.YesNo)
        { Default = "no", Aliases = ["歷線時間取整"] });
}

/// <summary>Where a catchment's design rainfall comes from.</summary>
public enum RainfallSource
{
    /// <summary>The gauge's Horner curve.</summary>
    Horner,

    /// <summary>The gauge's dimensionless curve.</summary>
    Dimensionless,

    /// <summary>The frequency analysis of the gauge's record.</summary>
    Record,

    /// <summary>The catchment's own design depth. It is chosen by filling that column, and is no word of <c>rainfall_source</c>.</summary>
    Given,
}

/// <summary>How rainfall is turned into flow.</summary>
public enum FlowMethod
{
    /// <summary>The rational formula.</summary>
    Rational,

    /// <summary>A triangular unit hydrograph, convolved with a 24-hour storm.</summary>
    UnitHydrograph,
}

/// <summary>The land uses of the handbook's table 3-2.</summary>
public enum LandUse
{
    /// <summary>The standard SCS triangle.</summary>
    Standard,

    /// <summary>Urban, on steep slopes.</summary>
    UrbanSteep,

    /// <summary>Urban and rural.</summary>
    Mixed,

    /// <summary>Rural, on steep slopes.</summary>
    RuralSteep,

    /// <summary>Rural, on gentle slopes.</summary>
    RuralGentle,

    /// <summary>Rural and flat.</summary>
    RuralFlat,
}
