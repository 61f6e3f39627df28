namespace BatchPipeline.Surveys;

/// <summary>As much of a cell as a message has room for.</summary>
internal static class Excerpt
{
    private const int Longest = 120;

    public static string Of(ReadOnlySpan<char> text) =>
        text.Length <= Longest ? text.ToString() : $"{text[..(char.IsLowSurrogate(text[Longest]) ? Longest - 1 : Longest)]}…";
}
