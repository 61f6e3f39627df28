using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using BatchPipeline.Engineering;
using BatchPipeline.Reports.Folders;
using BatchPipeline.Reports.Languages;
using BatchPipeline.Reports.Pages;
using BatchPipeline.Reports.Pages.Sheets;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Reports.Tests;

/// <summary>Pages as a browser's parser sees them.</summary>
internal static class Shown
{
    public static IDocument Parse(string html) => new HtmlParser().ParseDocument(html);

    public static IDocument Open(string path) => Parse(File.ReadAllText(path));

    public static async Task<IDocument> SheetAsync(RunReader store, RunSubject subject, Language? language = null) => Parse(
        await Html.RenderAsync(
            new SheetPage(new Sheet(store, Kinds.Standard, store.Latest()!, subject)),
            new FolderSite(Kinds.Standard, language ?? Language.English, new HashSet<long>(), root: "")));

    /// <summary>The text of each match, with its white space collapsed.</summary>
    public static List<string> Texts(this IParentNode page, string selector) =>
        [.. page.QuerySelectorAll(selector).Select(each => Regex.Replace(each.TextContent, @"\s+", " ").Trim())];

    public static string Text(this IParentNode page, string selector) => Assert.Single(page.Texts(selector));
}
