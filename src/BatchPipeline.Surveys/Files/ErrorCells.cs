namespace BatchPipeline.Surveys.Files;

/// <summary>What a spreadsheet shows, and saves to CSV, where a formula has no result.</summary>
internal static class ErrorCells
{
    public const string Uncomputed = "#formula never calculated: open the workbook and save it";

    private static readonly ImmutableArray<string> All =
        ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#SPILL!", "#CALC!", "#GETTING_DATA", Uncomputed];

    public static bool Includes(string cell) => cell.StartsWith('#') && All.Contains(cell);

    /// <summary>The stored error if it is a known one. Excel keeps adding others.</summary>
    public static string Of(string stored) => Includes(stored) ? stored : "#VALUE!";
}
