using System.Security.Cryptography;
using System.Text;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Reports.Languages;
using BatchPipeline.Reports.Pages;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Reports.Folders;

/// <summary>The links of a page in a report's folder.</summary>
/// <param name="kinds">The kinds.</param>
/// <param name="language">The language.</param>
/// <param name="withSheets">The ranks of the subjects that have a sheet.</param>
/// <param name="root">The way from the page up to the folder: empty, or <c>../</c>.</param>
internal sealed class FolderSite(KindSet kinds, Language language, IReadOnlySet<long> withSheets, string root) : Site(kinds, language)
{
    public const string Index = "index.html";
    public const string SheetFolder = "sheets";

    public override bool IsServed => false;

    public override string Overview => root + Index;

    public override string RankingPath => Overview;

    /// <summary>
    /// A sheet's path, which is the same in every report. Its hash keeps apart ids that differ only in case or in the characters left out.
    /// </summary>
    public static string PathOf(string kind, string id)
    {
        string legible = string.Concat($"{kind}-{id}".Where(each => char.IsAsciiLetterOrDigit(each) || each is '-' or '_').Take(48));
        return $"{SheetFolder}/{legible}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(id)), 0, 8)}.html";
    }

    public override string? Sheet(RunSubject subject) => withSheets.Contains(subject.Rank) ? root + PathOf(subject.Kind, subject.Id) : null;
}
