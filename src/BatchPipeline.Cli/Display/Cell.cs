using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Store;

namespace BatchPipeline.Cli.Display;

/// <summary>The SGR codes of ECMA-48. A style only repeats what the words say.</summary>
internal enum Style
{
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Magenta = 35,
}

/// <summary>A piece of text that is safe to print, and how it looks.</summary>
internal sealed record Cell
{
    public Cell(string? text, Style? style = null) => (Text, Style) = (Terminal.Harmless(text ?? ""), style);

    public string Text { get; }

    public Style? Style { get; }

    public bool IsFigure { get; init; }

    public static implicit operator Cell(string? text) => new(text);

    public static implicit operator Cell(long count) => Figure($"{count:#,0}");

    public static implicit operator Cell(Verdict verdict) => new(verdict.Word(), verdict switch
    {
        Verdict.Pass => Display.Style.Green,
        Verdict.Review => Display.Style.Yellow,
        Verdict.Fail => Display.Style.Red,
        _ => Display.Style.Magenta,
    });

    /// <summary>Text that lines up on the right.</summary>
    public static Cell Figure(string text) => new(text) { IsFigure = true };

    public static Cell Heading(string text) => new(text, Display.Style.Bold);
}
