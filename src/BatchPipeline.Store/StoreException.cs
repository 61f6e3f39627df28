using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace BatchPipeline.Store;

/// <summary>The database cannot be used as it is, or does not hold what was asked for. Trying again will not help.</summary>
internal sealed class StoreException(string message) : Exception(message)
{
    private const string Advice = "It was left as it is. Restore it from a backup, or name a new file with --db.";

    public static StoreException Damaged(string path, string detail) => new($"{path} is damaged ({detail}). {Advice}");

    public static bool MeansDamage(SqliteException error) => error.SqliteErrorCode is raw.SQLITE_CORRUPT or raw.SQLITE_NOTADB;
}
