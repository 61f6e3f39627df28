using System.Buffers;
using System.Text.RegularExpressions;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Reports.Exports;

/// <summary>RFC 4180, with the byte order mark by which Excel knows UTF-8.</summary>
internal static partial class CsvExport
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    public static void Write(SubjectTable table, Stream output)
    {
        using var csv = new StreamWriter(output, leaveOpen: true) { NewLine = "\r\n" };
        csv.Write('\uFEFF');
        csv.WriteLine(string.Join(',', table.Headers.Select(header => Field(header))));
        foreach (StoredSubject subject in table.Subjects)
        {
            csv.WriteLine(string.Join(',', table.Cells(subject).Select(Field)));
        }
    }

    // A spreadsheet runs text that begins like a formula, even in quotes. An apostrophe stops it (OWASP, "CSV Injection").
    private static string Field(Datum? cell)
    {
        if (cell?.Text is not { } text)
        {
            return cell?.ToString() ?? "";
        }

        bool isFormula = text.TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] && !NegativeNumber().IsMatch(text);
        text = isFormula ? $"'{text}" : text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    // The user's own columns are all text here, and a level of -3.5 must come back as it went in.
    [GeneratedRegex(@"^-[0-9]+(\.[0-9]+)?\z")]
    private static partial Regex NegativeNumber();
}
