using BatchPipeline.Engineering.Data;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>A kind of ground, with its figures from the handbook's tables 3-8, 3-11 and 3-13.</summary>
public sealed class FoundationType
{
    private FoundationType(PublishedRow row)
    {
        Key = row.Text("key");
        ChineseName = row.Text("name_zh");
        Ground = Enum.Parse<Ground>(row.Text("class").Replace("_", "", StringComparison.Ordinal), ignoreCase: true);
        UpliftCoefficient = row.Number("uplift_coefficient");
        FrictionCoefficient = row.Number("friction_coefficient");
        MaxFrictionCoefficient = row.Number("friction_max");
        AllowableBearingTM2 = row.Number("allowable_bearing_t_m2");
    }

    /// <summary>Every kind of ground in the tables.</summary>
    public static ImmutableArray<FoundationType> All { get; } =
        [.. PublishedTable.Read("foundation-types.csv").Select(row => new FoundationType(row))];

    /// <summary>Its word in a survey, such as <c>dense_gravel</c>.</summary>
    public string Key { get; }

    internal string ChineseName { get; }

    internal Ground Ground { get; }

    internal bool IsRock => Ground is Ground.SoftRock or Ground.HardRock;

    internal double UpliftCoefficient { get; }

    internal double FrictionCoefficient { get; }

    internal double MaxFrictionCoefficient { get; }

    internal double AllowableBearingTM2 { get; }
}

internal enum Ground
{
    Clay,
    Sand,
    Gravel,
    SoftRock,
    HardRock,
}
