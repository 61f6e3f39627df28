using BatchPipeline.Engineering.Inputs;
using Sylvan.Data.Csv;

namespace BatchPipeline.Surveys;

/// <summary>One plain UTF-8 CSV file, read row by row as a table of the survey.</summary>
internal sealed class CsvTable : IDisposable
{
    private readonly string file;
    private readonly Table table;
    private readonly CsvDataReader csv;
    private readonly Dictionary<string, int> ordinals = [];

    private CsvTable(string file, Table table, CsvDataReader csv)
    {
        (this.file, this.table, this.csv) = (file, table, csv);
        for (int ordinal = 0; ordinal < csv.FieldCount; ordinal++)
        {
            string header = csv.GetName(ordinal).Trim();
            ordinals.TryAdd(table.Columns.FirstOrDefault(column => column.Aliases.Contains(header))?.Name ?? header, ordinal);
        }
    }

    /// <summary>Where the current row stands.</summary>
    public Origin Origin => new(file, csv.RowNumber + 1);

    /// <summary>Null if the file is absent or empty.</summary>
    /// <param name="folder">The survey's folder.</param>
    /// <param name="table">The table that the file holds.</param>
    /// <param name="file">Its path within the survey; by default the table's name.</param>
    public static CsvTable? Open(string folder, Table table, string? file = null)
    {
        file ??= $"{table.Name}.csv";
        var info = new FileInfo(Path.Combine(folder, file));
        return info is { Exists: true, Length: > 0 } ? new CsvTable(file, table, OpenReader(file, info.FullName)) : null;
    }

    /// <summary>Moves to the next row that is not blank.</summary>
    public bool Next()
    {
        try
        {
            while (csv.Read())
            {
                for (int ordinal = 0; ordinal < csv.RowFieldCount; ordinal++)
                {
                    if (!csv.GetFieldSpan(ordinal).IsWhiteSpace())
                    {
                        return true;
                    }
                }
            }

            return false;
        }
        catch (Exception exception) when (exception is FormatException or IOException)
        {
            throw Unreadable(Origin, exception);
        }
    }

    /// <summary>Refuses a file whose header lacks any of these, since none of its rows could be used.</summary>
    public void Require(params IEnumerable<Column> columns)
    {
        if (columns.FirstOrDefault(column => !ordinals.ContainsKey(column.Name)) is { } absent)
        {
            throw new SurveyException(new InputError(absent.Name, "", "a column with this header").At(new Origin(file, 1)));
        }
    }

    /// <summary>A cell of the current row, trimmed; empty if the file has no such column. It lasts until <see cref="Next"/>.</summary>
    public ReadOnlySpan<char> Span(string header) => ordinals.TryGetValue(header, out int ordinal) ? csv.GetFieldSpan(ordinal).Trim() : [];

    public string? Text(string header) => Span(header) is { IsEmpty: false } text ? text.ToString() : null;

    /// <summary>The cells of the current row that could be read. The others are added to <paramref name="errors"/>.</summary>
    public Row ReadRow(List<InputError> errors)
    {
        var cells = new Datum?[table.Columns.Count];
        foreach ((int position, Column column) in table.Columns.Index())
        {
            string? text = Text(column.Name);
            cells[position] = text is null ? null : Cells.Parse(column, text);
            if (cells[position] is null && (text is not null || column.IsRequired))
            {
                errors.Add(new InputError(column.Name, text ?? "", column.Expected).At(Origin));
            }
        }

        return new Row(table, cells);
    }

    public void Dispose() => csv.Dispose();

    private static CsvDataReader OpenReader(string file, string path)
    {
        try
        {
            return CsvDataReader.Create(path, new CsvDataReaderOptions { Delimiter = ',' });
        }
        catch (Exception exception) when (exception is FormatException or IOException or UnauthorizedAccessException)
        {
            throw Unreadable(new Origin(file, null), exception);
        }
    }

    private static SurveyException Unreadable(Origin origin, Exception cause) =>
        new(new InputError(null, cause.Message, "a readable CSV table").At(origin));
}
