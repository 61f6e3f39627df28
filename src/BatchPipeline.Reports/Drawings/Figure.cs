using Microsoft.AspNetCore.Components;

namespace BatchPipeline.Reports.Drawings;

/// <summary>A drawing and its caption.</summary>
internal sealed class Figure(Svg drawing, string title, string note = "")
{
    public MarkupString Svg => drawing.Finish(title);

    public string Title => title;

    public string Note => note;

    public ImmutableArray<(string Style, string Text)> Legend { get; init; } = [];

    /// <summary>The path of a legend's sample, 24 by 10.</summary>
    public static string Swatch(string style) =>
        style.StartsWith("area", StringComparison.Ordinal) ? "M2 1h20v8H2Z"
        : style.StartsWith("point", StringComparison.Ordinal) ? "M9 5a3 3 0 1 0 6 0a3 3 0 1 0-6 0"
        : "M0 5h24";
}
