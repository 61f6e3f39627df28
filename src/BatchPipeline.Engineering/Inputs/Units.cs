namespace BatchPipeline.Engineering.Inputs;

/// <summary>The units that end the names of columns and values.</summary>
internal static class Units
{
    // Longest first, so that _kn_m is not taken for _m.
    private static readonly (string Suffix, string Unit)[] Suffixes =
    [
        ("_kgf_cm2", "kgf/cm²"), ("_percent", "%"), ("_years", "years"), ("_knm_m", "kN·m/m"), ("_kn_m2", "kN/m²"), ("_kn_m3", "kN/m³"),
        ("_n_mm2", "N/mm²"), ("_mm2_m", "mm²/m"), ("_m3_s", "m³/s"), ("_m3_m", "m³/m"), ("_mm_h", "mm/h"), ("_kn_m", "kN/m"),
        ("_tm_m", "t·m/m"), ("_t_m2", "t/m²"), ("_t_m3", "t/m³"), ("_t_m", "t/m"), ("_m_s", "m/s"), ("_mm2", "mm²"), ("_deg", "°"),
        ("_min", "min"), ("_m2", "m²"), ("_mm", "mm"), ("_km", "km"), ("_kn", "kN"), ("_tm", "t·m"), ("_ha", "ha"),
        ("_m", "m"), ("_s", "s"), ("_h", "h"), ("_t", "t"),
    ];

    public static string Of(string name) => Ending(name).Unit ?? "";

    /// <summary>The name without its unit.</summary>
    public static string StemOf(string name) => name[..^(Ending(name).Suffix?.Length ?? 0)];

    private static (string? Suffix, string? Unit) Ending(string name) =>
        Array.Find(Suffixes, unit => name.EndsWith(unit.Suffix, StringComparison.Ordinal));
}
