using System.Globalization;
using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Surveys;

/// <summary>Turns the text of a cell into what its column holds.</summary>
internal static class Cells
{
    private const int LastRepublicYear = 200;
    private const int RepublicEpoch = 1911;

    /// <summary>Null if the column does not allow it.</summary>
    public static Datum? Parse(Column column, string text)
    {
        Datum datum = column switch
        {
            NumberColumn { Notation: Notation.Year } when Number(text) is { } year and >= 1 and <= LastRepublicYear => year + RepublicEpoch,
            NumberColumn when Number(text) is { } number => number,
            IWordColumn words => words.Words.FirstOrDefault(word => IsSpelling(word, text))?.Text ?? text,
            _ => text,
        };
        return column.Allows(datum) ? datum : (Datum?)null;
    }

    public static double? Number(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : null;

    private static bool IsSpelling(Word word, string text) =>
        word.Text.Equals(text, StringComparison.OrdinalIgnoreCase) || word.Aliases.Contains(text, StringComparer.OrdinalIgnoreCase);
}
