using BatchPipeline.Reports.Languages;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace BatchPipeline.Reports.Pages;

/// <summary>
/// The base of every .razor file. Razor makes its classes and their parameters public, and ours show internal types: so a view takes
/// its data in an internal constructor, and is placed with <see cref="Show"/> instead of a tag.
/// </summary>
public abstract class View
{
    private protected Site Site { get; private set; } = null!;

    /// <summary>Translates: <c>T["Ranking"]</c>.</summary>
    private protected Language T => Site.Language;

    internal RenderFragment On(Site site)
    {
        Site = site;
        return BuildRenderTree;
    }

    private protected RenderFragment Show(View part) => part.On(Site);

    // Not abstract, because Razor also derives a class from _Imports.razor.
    protected virtual void BuildRenderTree(RenderTreeBuilder builder)
    {
    }
}
