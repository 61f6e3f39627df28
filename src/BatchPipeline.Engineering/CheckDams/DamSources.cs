namespace BatchPipeline.Engineering.CheckDams;

/// <summary>References to the Soil and Water Conservation Bureau's handbook 透過性防砂壩.</summary>
internal static class DamSources
{
    public static string Eq(string numbers) => $"SWCB handbook, eq. {numbers}";

    public static string Tab(string number) => $"SWCB handbook, table {number}";

    public static string Sec(string number) => $"SWCB handbook, §{number}";
}
