using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace BatchPipeline.Engineering.Data;

/// <summary>The coefficient tables that are embedded in the library, with their figures as printed.</summary>
internal static class PublishedTable
{
    public static IEnumerable<PublishedRow> Read(string fileName)
    {
        using Stream stream = typeof(PublishedTable).Assembly.GetManifestResourceStream(fileName)
            ?? throw new ArgumentException($"No table {fileName} is embedded.", nameof(fileName));
        using var parser = new TextFieldParser(stream) { Delimiters = [","] };
        string[] header = parser.ReadFields() ?? [];
        while (parser.ReadFields() is { } cells)
        {
            yield return new PublishedRow(header, cells);
        }
    }
}

internal readonly struct PublishedRow(string[] header, string[] cells)
{
    public string Text(string column) => cells[Array.IndexOf(header, column)];

    public double Number(string column) => double.Parse(Text(column), CultureInfo.InvariantCulture);

    public double? OptionalNumber(string column) => Text(column).Length == 0 ? null : Number(column);
}
