using System.Drawing;
using System.Globalization;
using System.Numerics;
using System.Text;
using BatchPipeline.Reports.Pages;
using Microsoft.AspNetCore.Components;

namespace BatchPipeline.Reports.Drawings;

/// <summary>Which point of a label is placed.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>A drawing in pixels, with y downwards. Styles are classes of drawings.css. Points that are not finite are left out.</summary>
internal sealed class Svg(float width, float height)
{
    private const float LineHeight = 12;
    private const float HeadLength = 6;

    private readonly StringBuilder shapes = new();
    private readonly StringBuilder labels = new();
    private readonly List<RectangleF> taken = [];

    public float Width => width;

    public float Height => height;

    public static string Text(float number) => number.ToString("0.#", CultureInfo.InvariantCulture);

    public void Line(string style, params IEnumerable<Vector2> points) => Path(style, points, "");

    public void Polygon(string style, params IEnumerable<Vector2> points) => Path(style, points, "Z");

    public void Box(string style, Vector2 corner, Vector2 opposite) =>
        Polygon(style, corner, new(opposite.X, corner.Y), opposite, new(corner.X, opposite.Y));

    public void Dot(string style, Vector2 centre, float radius)
    {
        if (IsFinite(centre))
        {
            Raw($"<circle class=\"{style}\" cx=\"{Text(centre.X)}\" cy=\"{Text(centre.Y)}\" r=\"{Text(radius)}\"/>");
        }
    }

    public void Arrow(string style, Vector2 tail, Vector2 tip)
    {
        Vector2 back = Vector2.Normalize(tail - tip) * HeadLength;
        var across = new Vector2(-back.Y, back.X) * 0.4f;
        Line(style, tail, tip + back);
        Polygon($"{style} head", tip, tip + back + across, tip + back - across);
    }

    /// <summary>Writes a label, centred on the height of <paramref name="at"/>. While it covers another it moves on by the step.</summary>
    public void Label(string text, Vector2 at, Anchor anchor = Anchor.Middle, Vector2 step = default, string style = "")
    {
        if (!IsFinite(at))
        {
            return;
        }

        float length = text.Sum(each => each > 0x2E80 ? 11 : 6.1f);
        float lead = length * (int)anchor / 2;
        at.X = Math.Max(Math.Min(at.X, width - length + lead), lead);
        RectangleF Bounds() => new(at.X - lead - 1, at.Y - (LineHeight / 2), length + 2, LineHeight - 0.5f);
        for (int tries = 0; tries < 8 && taken.Exists(Bounds().IntersectsWith); tries++)
        {
            at += step;
        }

        taken.Add(Bounds());
        string classes = $"{anchor.ToString().ToLowerInvariant()} {style}".TrimEnd();
        labels.Append("<text class=\"" + classes + $"\" x=\"{Text(at.X)}\" y=\"{Text(at.Y + 4)}\">{Html.Encoder.Encode(text)}</text>");
    }

    /// <summary>Adds markup in which the caller has escaped all text.</summary>
    public void Raw(string markup) => shapes.Append(markup);

    public MarkupString Finish(string description, string role = "img") => new(
        $"<svg viewBox=\"0 0 {Text(width)} {Text(height)}\" role=\"{role}\" aria-label=\"{Html.Encoder.Encode(description)}\">"
        + $"{shapes}{labels}</svg>");

    private static bool IsFinite(Vector2 point) => float.IsFinite(point.X) && float.IsFinite(point.Y);

    private void Path(string style, IEnumerable<Vector2> points, string ending)
    {
        if (string.Join(' ', points.Where(IsFinite).Select(point => $"{Text(point.X)},{Text(point.Y)}")) is { Length: > 0 } corners)
        {
            Raw($"<path class=\"{style}\" d=\"M{corners}{ending}\"/>");
        }
    }
}
