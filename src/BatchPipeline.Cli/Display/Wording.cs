namespace BatchPipeline.Cli.Display;

/// <summary>Counts and figures as the terminal shows them.</summary>
internal static class Wording
{
    public static string Count(long count, string noun) => $"{count:#,0} {noun}{(count == 1 ? "" : "s")}";

    public static string Utilisation(double? utilisation) => utilisation is { } figure ? Reports.Numbers.Utilisation(figure) : "";

    /// <summary>Four significant digits, and all of a larger number's whole ones.</summary>
    public static string Number(double number) => Math.Abs(number) is >= 1000 and < 1e15 ? $"{number:0}" : $"{number:g4}";
}
