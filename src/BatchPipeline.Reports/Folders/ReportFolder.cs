using System.Text;

namespace BatchPipeline.Reports.Folders;

/// <summary>The folder cannot take a report. Nothing in it was changed.</summary>
internal sealed class ReportFolderException(string message) : Exception(message);

/// <summary>
/// A folder that may hold the user's files too. Each page begins with a comment that names its own path, and only a file that does so
/// is ever replaced or deleted: a renamed copy of a sheet is the user's.
/// </summary>
internal sealed class ReportFolder(string root)
{
    /// <summary>Removes the earlier report, once it is known that none of <paramref name="pages"/> would replace another's file.</summary>
    /// <exception cref="ReportFolderException">Something is in the way.</exception>
    public void Clear(IEnumerable<string> pages)
    {
        string sheets = FullPath(FolderSite.SheetFolder);
        string? obstacle = new[] { root, sheets }.FirstOrDefault(File.Exists)
            ?? pages.Where(page => IsTaken(FullPath(page)) && !IsOurs(page)).Select(FullPath).FirstOrDefault();
        if (obstacle is not null)
        {
            throw new ReportFolderException($"{obstacle} is in the way, and no report wrote it. Move it, or name another folder.");
        }

        // The index goes first and is written last, so a report that was cut short has none.
        IEnumerable<string> earlier =
            Directory.CreateDirectory(sheets).GetFiles("*.html").Select(file => $"{FolderSite.SheetFolder}/{file.Name}");
        foreach (string page in earlier.Prepend(FolderSite.Index).Where(IsOurs))
        {
            File.Delete(FullPath(page));
        }
    }

    public void Write(string page, string html)
    {
        var file = new FileStream(FullPath(page), FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0);
        try
        {
            file.Write(Encoding.UTF8.GetBytes(Mark(page) + html));
            file.Dispose();
        }
        catch (IOException)
        {
            // A full disk can leave the file without its mark, and the next report could not then replace it.
            file.Dispose();
            File.Delete(file.Name);
            throw;
        }
    }

    private static string Mark(string page) => $"<!-- {page}, written by batchpipeline report, which will replace it -->\n";

    private static bool IsTaken(string path) => Path.Exists(path) || new FileInfo(path).LinkTarget is not null;

    private string FullPath(string page) => Path.Combine(root, page);

    private bool IsOurs(string page)
    {
        byte[] mark = Encoding.UTF8.GetBytes(Mark(page));
        if (new FileInfo(FullPath(page)) is not { Exists: true, LinkTarget: null } file || file.Length < mark.Length)
        {
            return false;
        }

        byte[] start = new byte[mark.Length];
        using FileStream stream = file.OpenRead();
        stream.ReadExactly(start);
        return start.SequenceEqual(mark);
    }
}
