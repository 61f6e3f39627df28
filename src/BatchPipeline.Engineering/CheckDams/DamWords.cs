using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>How a check dam lets water and sediment through.</summary>
public enum DamType
{
    /// <summary>A gravity dam with one or more deep notches.</summary>
    Slit,

    /// <summary>A row of columns on a base.</summary>
    Comb,

    /// <summary>A frame of columns and beams.</summary>
    Grid,

    /// <summary>A gravity dam with no opening.</summary>
    Solid,
}

/// <summary>The seismic zones of the handbook's table 3-9.</summary>
public enum SeismicZone
{
    /// <summary>The stronger zone, 地震甲區.</summary>
    A,

    /// <summary>The weaker zone, 地震乙區.</summary>
    B,
}

/// <summary>The theory by which the deposit pushes on the dam.</summary>
public enum EarthPressureMethod
{
    /// <summary>On the vertical plane through the heel.</summary>
    Rankine,

    /// <summary>On the upstream face, with wall friction.</summary>
    Coulomb,
}

/// <summary>The grade of reinforcing bars.</summary>
public enum SteelGrade
{
    /// <summary>SD280 or SD280W.</summary>
    SD280,

    /// <summary>SD420 or SD420W.</summary>
    SD420,
}

/// <summary>What keeps the overflow from scouring the bed below a dam.</summary>
public enum ProtectionType
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>A floor with an end sill that holds a pool.</summary>
    StillingBasin,

    /// <summary>A plain floor.</summary>
    Apron,

    /// <summary>A lower dam whose pool reaches the main one.</summary>
    SecondaryDam,
}

/// <summary>The words of the check dam table, with the handbook's terms for them.</summary>
internal static class DamWords
{
    public static readonly Word<DamType>[] Types =
    [
        new("slit", DamType.Slit, "切口壩"), new("comb", DamType.Comb, "梳子壩"),
        new("grid", DamType.Grid, "格子壩"), new("solid", DamType.Solid, "非透過性壩"),
    ];

    public static readonly Word<SeismicZone>[] Zones = [new("A", SeismicZone.A, "地震甲區", "甲區"), new("B", SeismicZone.B, "地震乙區", "乙區")];

    public static readonly Word<EarthPressureMethod>[] EarthPressureMethods =
        [new("rankine", EarthPressureMethod.Rankine), new("coulomb", EarthPressureMethod.Coulomb)];

    public static readonly Word<SteelGrade>[] SteelGrades =
        [new("SD280", SteelGrade.SD280, "SD280W"), new("SD420", SteelGrade.SD420, "SD420W")];

    public static readonly Word<ProtectionType>[] Protections =
    [
        new("none", ProtectionType.None, "無"), new("stilling_basin", ProtectionType.StillingBasin, "靜水池"),
        new("apron", ProtectionType.Apron, "護坦"), new("secondary_dam", ProtectionType.SecondaryDam, "副壩"),
    ];

    public static readonly Word<FoundationType>[] Foundations =
        [.. FoundationType.All.Select(type => new Word<FoundationType>(type.Key, type, type.ChineseName))];

    public static readonly Word<Rebar>[] Bars = [.. Rebar.All.Select(bar => new Word<Rebar>(bar.Size, bar))];
}
