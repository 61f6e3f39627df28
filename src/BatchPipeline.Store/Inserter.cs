using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace BatchPipeline.Store;

/// <summary>
/// Inserts rows by position, for the tables that have one for each subject. Microsoft.Data.Sqlite looks up every parameter by name
/// for every row, which costs several times the insert itself.
/// </summary>
internal sealed class Inserter : IDisposable
{
    private readonly sqlite3 database;
    private readonly sqlite3_stmt statement;
    private int bound;

    public Inserter(SqliteConnection connection, string table, int columns)
    {
        database = connection.Handle!;
        Check(raw.sqlite3_prepare_v2(
            database, $"INSERT INTO {table} VALUES ({string.Join(',', Enumerable.Repeat('?', columns))})", out statement));
    }

    public Inserter Integer(long integer) => Check(raw.sqlite3_bind_int64(statement, ++bound, integer));

    public Inserter Real(double? real) => real is { } number ? Check(raw.sqlite3_bind_double(statement, ++bound, number)) : Null();

    public Inserter Text(string? text) => text is null ? Null() : Check(raw.sqlite3_bind_text(statement, ++bound, text));

    /// <summary>No bytes are stored as null.</summary>
    public Inserter Blob(ReadOnlySpan<byte> bytes) => bytes.IsEmpty ? Null() : Check(raw.sqlite3_bind_blob(statement, ++bound, bytes));

    /// <summary>Inserts the row whose columns have just been given.</summary>
    public void Insert()
    {
        bound = 0;
        Check(raw.sqlite3_step(statement));
        Check(raw.sqlite3_reset(statement));
    }

    public void Dispose() => statement.Dispose();

    private Inserter Null() => Check(raw.sqlite3_bind_null(statement, ++bound));

    private Inserter Check(int code)
    {
        SqliteException.ThrowExceptionForRC(code, database);
        return this;
    }
}
