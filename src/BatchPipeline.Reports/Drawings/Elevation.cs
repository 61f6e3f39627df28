using System.Numerics;

namespace BatchPipeline.Reports.Drawings;

/// <summary>The blank space around a section, in pixels.</summary>
internal readonly record struct Margins(float Left, float Top, float Right, float Bottom);

/// <summary>A section drawn at one scale across and up. It takes metres, with y upwards.</summary>
internal sealed class Elevation
{
    private readonly Vector2 origin;

    public Elevation(IReadOnlyList<Vector2> extent, float width, float maxHeight, Margins margins)
    {
        (Vector2 least, Vector2 most) = (extent.Aggregate(Vector2.Min), extent.Aggregate(Vector2.Max));
        Vector2 size = Vector2.Max(most - least, new Vector2(0.01f));
        var room = new Vector2(width - margins.Left - margins.Right, maxHeight - margins.Top - margins.Bottom);
        PixelsPerM = Math.Min(room.X / size.X, room.Y / size.Y);
        float left = margins.Left + ((room.X - (size.X * PixelsPerM)) / 2);
        origin = new Vector2(left - (least.X * PixelsPerM), margins.Top + (most.Y * PixelsPerM));
        Svg = new Svg(width, MathF.Ceiling((size.Y * PixelsPerM) + margins.Top + margins.Bottom));
    }

    public Svg Svg { get; }

    public float PixelsPerM { get; }

    /// <summary>Draws a round length of about a tenth of the width, in the lower left corner.</summary>
    public static void ScaleBar(Svg svg, float pixelsPerUnit, string unit)
    {
        double length = Axis.RoundStep(svg.Width / 16 / pixelsPerUnit);
        Vector2 start = new(10, svg.Height - 10), end = start + new Vector2((float)length * pixelsPerUnit, 0), up = new(0, -4);
        svg.Line("axis", start + up, start, end, end + up);
        svg.Label($"{Numbers.Figure(length)} {unit}", end + new Vector2(5, -2), Anchor.Start, style: "tick");
    }

    public Vector2 At(float xM, float yM) => origin + (new Vector2(xM, -yM) * PixelsPerM);

    public Vector2 At(Vector2 point) => At(point.X, point.Y);

    /// <summary>A water surface, with the draughtsman's triangle near <paramref name="from"/>.</summary>
    public void WaterLine(Vector2 from, Vector2 to)
    {
        Vector2 tip = At(from) + new Vector2(to.X > from.X ? 10 : -10, 0);
        Svg.Line("level", At(from), At(to));
        Svg.Polygon("level head", tip, tip + new Vector2(-4, -6), tip + new Vector2(4, -6));
    }

    /// <summary>A dimension line between two points in pixels, level or upright.</summary>
    public void Dimension(Vector2 from, Vector2 to, string text)
    {
        bool isLevel = from.Y == to.Y;
        Vector2 tick = isLevel ? new(0, 3) : new(3, 0);
        Svg.Line("axis", from - tick, from + tick, from, to, to - tick, to + tick);
        Svg.Label(text, ((from + to) / 2) + (isLevel ? new Vector2(0, 10) : new Vector2(-5, 0)), isLevel ? Anchor.Middle : Anchor.End);
    }
}
