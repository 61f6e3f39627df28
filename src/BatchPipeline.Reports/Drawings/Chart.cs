using System.Numerics;

namespace BatchPipeline.Reports.Drawings;

/// <summary>A pair of axes with their grid, across a drawing between two heights.</summary>
internal sealed class Chart
{
    private const float Left = 46;

    private readonly Svg svg;
    private readonly Axis across, up;
    private readonly float top, bottom;

    public Chart(Svg svg, Axis across, Axis up, float top, float bottom)
    {
        (this.svg, this.across, this.up, this.top, this.bottom) = (svg, across, up, top, bottom);
        foreach ((float at, string text) in up.Ticks)
        {
            svg.Line("grid", At(new(across.Low, at)), At(new(across.High, at)));
            svg.Label(text, At(new(across.Low, at)) - new Vector2(6, 0), Anchor.End, style: "tick");
        }

        foreach ((float at, string text) in across.Ticks)
        {
            svg.Line("grid", At(new(at, up.Low)), At(new(at, up.High)));
            svg.Label(text, At(new(at, up.Low)) + new Vector2(0, 11), style: "tick");
        }

        svg.Line("axis", new(Left, top), new(Left, bottom), new(Right, bottom));
        svg.Label(up.Title, new(4, top - 15), Anchor.Start);
        svg.Label(across.Title, new((Left + Right) / 2, bottom + 27));
    }

    private float Right => svg.Width - 16;

    public Vector2 At(Vector2 point) => new(float.Lerp(Left, Right, across.Share(point.X)), float.Lerp(bottom, top, up.Share(point.Y)));

    /// <summary>Draws a curve, cut off at the edges of the chart.</summary>
    public void Curve(string style, IEnumerable<Vector2> points)
    {
        string box = string.Join(' ', new[] { Left, top, Right - Left, bottom - top }.Select(Svg.Text));
        svg.Raw($"<svg x=\"{Svg.Text(Left)}\" y=\"{Svg.Text(top)}\" width=\"{Svg.Text(Right - Left)}\" ");
        svg.Raw($"height=\"{Svg.Text(bottom - top)}\" viewBox=\"{box}\">");
        svg.Line(style, points.Select(At));
        svg.Raw("</svg>");
    }
}
