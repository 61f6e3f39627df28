using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Surveys.Files;

namespace BatchPipeline.Surveys.Tables;

/// <summary>Finds the rows of a text file whose cells have slipped sideways, or were cut off.</summary>
internal sealed class RowShape(Header header)
{
    private readonly char? separator = header.Sheet.Separator;
    private readonly int named = Math.Max(header.Cells.Length, header.Headings.Last(each => each.Column is not null).Ordinal + 1);

    // Some programs end every row but the header with a separator, and some leave out the empty cells at a row's end.
    private readonly int usual = header.Sheet.Head[header.LastRow..].Where(row => row.Count(cell => cell.Length > 0) > 1)
        .CountBy(row => row.Length).OrderByDescending(width => width.Value).ThenBy(width => Math.Abs(width.Key - header.Cells.Length))
        .Select(width => width.Key).FirstOrDefault(header.Cells.Length);

    public InputError? FaultOf(Cursor row)
    {
        string? expected = separator is null || row.Width == named ? null
            : row.Width > Math.Max(named, usual) || IsFilledPastHeader(row)
                ? $"{named} like the header: quote a cell that holds the separator"
            : row.Width < named && separator == ' ' ? $"{named} like the header"
            : row.Width < Math.Min(named, usual) && row.IsUnterminated ? $"{usual} like the other rows. Was the file cut off?"
            : null;
        return expected is null ? null : new InputError(null, $"{row.Width} cells", expected).At(row.Origin);
    }

    private bool IsFilledPastHeader(Cursor row)
    {
        for (int ordinal = named; ordinal < row.Width; ordinal++)
        {
            if (!row[ordinal].IsEmpty)
            {
                return true;
            }
        }

        return false;
    }
}
