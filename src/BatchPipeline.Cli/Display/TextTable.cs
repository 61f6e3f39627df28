using Spectre.Console;

namespace BatchPipeline.Cli.Display;

/// <summary>Columns that line up, wide characters included. A row is never wrapped or cut, so that it can be searched for.</summary>
internal sealed class TextTable(params IReadOnlyList<string> headings)
{
    // One long name must not push every other row's cells off the screen.
    private const int WidestColumn = 60;

    private readonly List<Cell[]> rows = [];

    public void Add(params Cell[] row) => rows.Add(row);

    /// <summary>Writes the table, leaving out the columns that are empty throughout.</summary>
    public void Write(string indent = "")
    {
        int[] columns =
            [.. rows.SelectMany(row => row.Index()).Where(cell => cell.Item.Text != "").Select(cell => cell.Index).Distinct().Order()];
        List<Cell[]> lines = headings.Count > 0 && rows.Count > 0 ? [Headings(), .. rows] : rows;
        var widths = columns.ToDictionary(column => column, column => Math.Min(lines.Max(line => Width(line[column])), WidestColumn));
        foreach (Cell[] line in lines)
        {
            Terminal.Write([indent, .. columns.SelectMany(column => Padded(line[column], widths[column]))]);
        }
    }

    private static int Width(Cell cell) => cell.Text.GetCellWidth();

    private static Cell[] Padded(Cell cell, int width)
    {
        string padding = new(' ', Math.Max(width - Width(cell), 0));
        return cell.IsFigure ? [padding, cell, "  "] : [cell, padding, "  "];
    }

    private Cell[] Headings() =>
        [.. headings.Select((text, column) => new Cell(text, Style.Faint) { IsFigure = rows.Exists(row => row[column].IsFigure) })];
}
