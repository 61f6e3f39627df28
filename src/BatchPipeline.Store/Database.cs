using BatchPipeline.Store.Migrations;
using Dapper;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace BatchPipeline.Store;

/// <summary>Opens the SQLite file, once it is known to be ours, whole, and no newer than this release.</summary>
internal static class Database
{
    static Database() => DefaultTypeMap.MatchNamesWithUnderscores = true;

    /// <summary>Whether there is anything at <paramref name="path"/>. An empty file counts as nothing.</summary>
    public static bool Exists(string path) => Directory.Exists(path) || (File.Exists(path) && FormatOf(path) > 0);

    public static SqliteConnection OpenToRead(string path)
    {
        if (!Exists(path))
        {
            throw new StoreException(
                $"There is no database at {path}. Make one with 'batchpipeline run SURVEY', or name another with --db.");
        }

        if (FormatOf(path) < Schema.Version)
        {
            OpenToWrite(path).Dispose();
        }

        // Not opened read-only: such a connection cannot tidy away the -wal and -shm files when it is the last to close.
        // The default cache holds only 64 of our pages, too few to compare two runs.
        return Open(path, SqliteOpenMode.ReadWrite, connection => connection.Execute("PRAGMA query_only = ON; PRAGMA cache_size = -32768"));
    }

    /// <summary>Opens the file, creating or upgrading it as needed.</summary>
    public static SqliteConnection OpenToWrite(string path)
    {
        int format = Path.Exists(path) ? FormatOf(path) : 0;
        return Open(path, SqliteOpenMode.ReadWriteCreate, connection =>
        {
            if (connection.ExecuteScalar<string>("PRAGMA quick_check(1)") is { } finding and not "ok")
            {
                throw StoreException.Damaged(path, finding.ReplaceLineEndings(" "));
            }

            if (format < Schema.Version)
            {
                Schema.Upgrade(connection);
            }

            // FULL: a batch is acknowledged to the broker only once it would survive a power cut.
            connection.Execute("""
                PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 67108864; PRAGMA cache_size = -65536
                """);
        });
    }

    /// <summary>The file's format version, or 0 if it is empty. Nothing is written to find out.</summary>
    private static int FormatOf(string path)
    {
        (long applicationId, long format, long objects) = (0, 0, 0);

        // A coordinator that was killed while creating the file leaves a journal, which only a writer can roll back.
        bool mayWrite = File.Exists(path + "-journal") || !File.Exists(path + "-wal");
        SqliteOpenMode mode = mayWrite ? SqliteOpenMode.ReadWrite : SqliteOpenMode.ReadOnly;
        Open(path, mode, connection => (applicationId, format, objects) = connection.QuerySingle<(long, long, long)>(
            "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id, pragma_user_version"))
                .Dispose();

        // SQLite takes a file of one byte for an empty database.
        if ((applicationId, format, objects) == (0, 0, 0) && new FileInfo(path).Length != 1)
        {
            return 0;
        }

        return applicationId != Schema.ApplicationId ? throw NotOurs(path)
            : format > Schema.Version ? throw new StoreException(
                $"{path} was written by a newer BatchPipeline (format {format}; this one reads {Schema.Version}). Upgrade to open it.")
            : (int)format;
    }

    private static SqliteConnection Open(string path, SqliteOpenMode mode, Action<SqliteConnection> prepare)
    {
        // The full path keeps SQLite from reading a name such as ":memory:" as an instruction.
        string file = Path.GetFullPath(path);
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = file, Mode = mode, Pooling = false, ForeignKeys = true }.ToString());
        try
        {
            connection.Open();
            prepare(connection);
            return connection;
        }
        catch (Exception error)
        {
            connection.Dispose();
            if (Explain(error, path) is { } explained)
            {
                throw explained;
            }

            throw;
        }
    }

    private static StoreException? Explain(Exception error, string path) => (error as SqliteException)?.SqliteErrorCode switch
    {
        raw.SQLITE_NOTADB => NotOurs(path),
        raw.SQLITE_CORRUPT => StoreException.Damaged(path, error.Message),
        raw.SQLITE_CANTOPEN or raw.SQLITE_READONLY or raw.SQLITE_PERM =>
            new StoreException($"{path} cannot be opened. It must be a file, in a folder that exists and that this user may write to."),
        _ => null,
    };

    private static StoreException NotOurs(string path) =>
        new($"{path} is not a BatchPipeline database. It was left as it is; name another file with --db.");
}
