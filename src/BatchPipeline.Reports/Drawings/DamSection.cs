using System.Numerics;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Reports.Languages;
using BatchPipeline.Reports.Pages.Sheets;

namespace BatchPipeline.Reports.Drawings;

/// <summary>A dam in one load case, with downstream to the left: its section, the forces, their resultant and the middle third.</summary>
internal sealed class DamSection
{
    private const string ForcesSuffix = ".forces";
    private const float LongestArrow = 46;
    private const float ShortestArrow = 13;

    private readonly Elevation view;
    private readonly Svg svg;
    private readonly List<Vector2> body;
    private readonly float heelM, crestM, topM, farM;

    private DamSection(Exhibit outline, Exhibit levels, float? resultantM)
    {
        body = outline.Points("x_m", "y_m");
        (heelM, crestM) = (body[^1].X, body[^2].Y);
        topM = levels.Rows[0].Cells.Skip(1).Where(float.IsFinite).Append(crestM).Max();
        farM = heelM + (0.25f * Math.Max(heelM, crestM));
        float leftM = Math.Clamp(resultantM ?? 0, -heelM / 2, 0);
        view = new Elevation([new(leftM, 0), new(farM, topM)], 440, 400, new Margins(78, 68, 76, 96));
        svg = view.Svg;
    }

    public static bool IsForces(Exhibit exhibit) => exhibit.Key.EndsWith(ForcesSuffix, StringComparison.Ordinal);

    /// <summary>The load case with the highest utilisation.</summary>
    public static Figure? Governing(Sheet sheet, Language T) => sheet.Assessment.Checks.OfType<Checked>()
        .OrderByDescending(check => check.Utilisation)
        .Select(check => check.Key.Split('.')[0])
        .FirstOrDefault(step => sheet.Exhibit(step + ForcesSuffix) is not null) is { } loadCase
            ? Of(loadCase, sheet, T, T["This load case has the highest utilisation. The numbers are the rows of its table of forces."])
            : null;

    public static Figure? Of(string loadCase, Sheet sheet, Language T, string note = "")
    {
        if (sheet.Exhibit("body.outline") is not { } outline || sheet.Exhibit("body.middle_third") is not { } third
            || sheet.Exhibit(loadCase + ForcesSuffix) is not { } forces || sheet.Exhibit($"{loadCase}.levels") is not { } levels)
        {
            return null;
        }

        float? Value(string key) => (float?)sheet.Number($"{loadCase}.{key}");
        var section = new DamSection(outline, levels, Value("resultant_m"));
        section.DrawFill(levels);
        section.DrawBody(third.Rows[0], T);
        section.DrawResultant(Value("resultant_m"), new Vector2(Value("horizontal_force_t_m") ?? 0, Value("vertical_force_t_m") ?? 0), T);
        section.DrawForces(forces);
        return new Figure(section.svg, T["{0}.", T.Of(sheet.Declared(forces)!.Step)], note)
        {
            Legend =
            [
                ("area soil", T["Deposit"]), ("area water", T["Water or debris"]),
                ("third", T["Middle third"]), ("accent", T["Resultant"]),
            ],
        };
    }

    // Where the upstream face, the outline's last edge, reaches a level.
    private Vector2 OnFace(float levelM) => Vector2.Lerp(body[^1], body[^2], Math.Clamp(levelM / crestM, 0, 1));

    private void DrawFill(Exhibit levels)
    {
        float Level(string column) => levels.Cell(levels.Rows[0], column);
        float surfaceM = float.MaxNumber(Level("surface_m"), Level("water_m"));
        Vector2 face = OnFace(surfaceM), edge = new(Level("deposit_x_m"), Level("deposit_m"));
        Vector2 overHeel = new(heelM, Level("heel_deposit_m")), farBed = new(farM, 0);
        svg.Polygon("area water bare", new[] { body[^1], face, face with { Y = surfaceM }, new(farM, surfaceM), farBed }.Select(view.At));
        svg.Polygon("area soil", new[] { body[^1], edge, overHeel, overHeel with { X = farM }, farBed }.Select(view.At));
        if (Level("water_m") > 0)
        {
            view.WaterLine(new(farM, Level("water_m")), OnFace(Level("water_m")) with { Y = Level("water_m") });
        }
    }

    private void DrawBody(ExhibitRow third, Language T)
    {
        Vector2 toe = view.At(0, 0), heel = view.At(heelM, 0), below = new(0, 66), beside = new(-14, 0);
        svg.Line("axis", toe with { X = 4 }, view.At(farM, 0));
        svg.Polygon("area concrete", body.Select(view.At));
        svg.Line("third", view.At(third.Cells[0], 0), view.At(third.Cells[1], 0));
        svg.Line("guide", toe, toe + below);
        svg.Line("guide", heel, heel + below);
        svg.Line("guide", view.At(0, crestM) + beside, view.At(body[^3]));
        view.Dimension(toe + below, heel + below, $"L = {Numbers.Figure(heelM)} m");
        view.Dimension(toe + beside, view.At(0, crestM) + beside, $"H = {Numbers.Figure(crestM)} m");
        svg.Label($"← {T["Downstream"]}", new(4, 10), Anchor.Start, style: "tick");
        Elevation.ScaleBar(svg, view.PixelsPerM, "m");
    }

    private void DrawResultant(float? resultantM, Vector2 total, Language T)
    {
        if (resultantM is not { } xM)
        {
            svg.Label(T["No resultant: the dam floats"], new(svg.Width - 4, 10), Anchor.End, style: "accent");
            return;
        }

        Vector2 foot = view.At(xM, 0);
        if (foot.X > 0 && foot.X < svg.Width)
        {
            svg.Arrow("accent", foot + (Vector2.Normalize(new Vector2(total.X, -total.Y)) * 56), foot);
        }

        svg.Label($"xr = {Numbers.Figure(xM)} m", foot + new Vector2(4, 12), Anchor.End, style: "accent");
    }

    // A force with one component has only a line of action, so it is drawn clear of the dam: from above, from below or from upstream.
    private void DrawForces(Exhibit forces)
    {
        Vector2 Size(ExhibitRow row) => new(Given(-forces.Cell(row, "downstream_t_m")), Given(forces.Cell(row, "downward_t_m")));
        float largest = forces.Rows.Max(row => Size(row).Length());
        foreach ((int index, ExhibitRow row) in forces.Rows.Index().Where(each => Size(each.Item) != Vector2.Zero))
        {
            (float xM, float yM, Vector2 size) = (forces.Cell(row, "x_m"), forces.Cell(row, "y_m"), Size(row));
            Vector2 along = Vector2.Normalize(size), arrow = along * Math.Max(LongestArrow * size.Length() / largest, ShortestArrow);
            string number = Numbers.Count(index + 1);
            if (size is { X: not 0, Y: not 0 })
            {
                svg.Arrow("force", view.At(xM, yM), view.At(xM, yM) + arrow);
                svg.Dot("force head", view.At(xM, yM), 2);
                svg.Label(number, view.At(xM, yM) - (along * 9), step: along * -6);
                continue;
            }

            Vector2 tip = size.Y > 0 ? view.At(xM, topM) - new Vector2(0, 3)
                : size.Y < 0 ? view.At(xM, 0) + new Vector2(0, 3)
                : view.At(farM, yM);
            svg.Arrow("force", tip - arrow, tip);
            svg.Label(number, tip - arrow - (along * 8), step: along * -6);
        }
    }

    private static float Given(float component) => float.IsFinite(component) ? component : 0;
}
