namespace BatchPipeline.Engineering.Inputs;

/// <summary>The filled cells of one row of a table. Immutable.</summary>
public sealed class Row
{
    internal const int MaxColumns = 128;

    // Most cells are empty, and a survey holds a million rows: keep only the filled ones, and a bit for each column.
    private readonly UInt128 filled;
    private readonly Datum[] data = [];

    /// <summary>A row of <paramref name="table"/> with every cell empty.</summary>
    public Row(Table table) => Table = table;

    /// <summary>A row from its cells, one for each column of the table.</summary>
    internal Row(Table table, ReadOnlySpan<Datum?> cells)
    {
        Table = table;
        for (int position = 0; position < cells.Length; position++)
        {
            if (cells[position].HasValue)
            {
                filled |= UInt128.One << position;
            }
        }

        data = new Datum[(int)UInt128.PopCount(filled)];
        int next = 0;
        foreach (Datum? cell in cells)
        {
            if (cell is { } datum)
            {
                data[next++] = datum;
            }
        }
    }

    /// <summary>A row from its filled cells, in the table's order, and a bit for each of their columns.</summary>
    internal Row(Table table, UInt128 filled, Datum[] data) => (Table, this.filled, this.data) = (table, filled, data);

    /// <summary>The table that it belongs to.</summary>
    public Table Table { get; }

    internal int FilledCount => data.Length;

    /// <summary>A cell as it was given, or null if it is empty.</summary>
    public Datum? this[Column column]
    {
        get
        {
            UInt128 bit = UInt128.One << Table.PositionOf(column);
            return (filled & bit) == 0 ? (Datum?)null : data[(int)UInt128.PopCount(filled & (bit - 1))];
        }
    }

    /// <summary>A copy with one cell filled. Ranges are checked when the row is assessed.</summary>
    /// <typeparam name="T">The type of the column's cells.</typeparam>
    public Row With<T>(Column<T> column, T value) => WithCell(column, column.Write(value));

    /// <summary>A copy with one cell filled as a survey would write it (a number, or a word such as "slit"), or emptied by null.</summary>
    public Row WithCell(Column column, Datum? datum)
    {
        Datum?[] cells = [.. Table.Columns.Select(each => this[each])];
        cells[Table.PositionOf(column)] = datum;
        return new Row(Table, cells);
    }

    /// <summary>The filled cells, in the table's order.</summary>
    internal IEnumerable<(Column Column, Datum Datum)> Cells()
    {
        UInt128 left = filled;
        foreach (Datum datum in data)
        {
            yield return (Table.Columns[(int)UInt128.TrailingZeroCount(left)], datum);
            left &= left - 1;
        }
    }

    internal bool Has(Column column) => this[column].HasValue;

    internal double? Number(NumberColumn column) => this[column]?.Number;

    internal string? Text(Column column) => this[column]?.ToString();

    /// <summary>The cell, else the column's constant default.</summary>
    internal T Get<T>(Column<T> column) =>
        column.Read(this[column] ?? column.Default ?? throw new InvalidOperationException($"{column} is empty and has no default."));

    /// <summary>The cells that their columns do not allow, and the required ones that are empty.</summary>
    internal IEnumerable<InputError> Errors()
    {
        foreach ((Column column, Datum datum) in Cells())
        {
            if (!column.Allows(datum))
            {
                yield return new InputError(column.Name, datum.ToString(), column.Expected);
            }
        }

        for (int position = 0; position < Table.Columns.Count; position++)
        {
            if (Table.Columns[position] is { IsRequired: true } column && !Has(column))
            {
                yield return new InputError(column.Name, "", column.Expected);
            }
        }
    }
}
