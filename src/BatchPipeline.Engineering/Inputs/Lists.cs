namespace BatchPipeline.Engineering.Inputs;

/// <summary>Cells that hold several items, such as <c>G1;G2</c>.</summary>
internal static class Lists
{
    /// <summary>The items, trimmed. A Chinese or Japanese keyboard types the full-width semicolon.</summary>
    public static string[] Split(string cell) => cell.Split([';', '；'], StringSplitOptions.TrimEntries);
}
