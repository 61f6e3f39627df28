using System.Numerics;
using BatchPipeline.Reports.Languages;
using BatchPipeline.Reports.Pages.Sheets;

namespace BatchPipeline.Reports.Drawings;

/// <summary>A catchment's storm and flood, or its intensity curve.</summary>
internal static class RunoffCharts
{
    public static Figure? Storm(Sheet sheet, Language T)
    {
        if (sheet.Exhibit("hyetograph") is not { } storm || sheet.Exhibit("hydrograph") is not { } flood)
        {
            return null;
        }

        List<Vector2> rain = storm.Points("end_h", "rain_mm"), flows = flood.Points("time_h", "flow_m3_s");
        Vector2 peak = flows.MaxBy(point => point.Y);
        var hours = Axis.FromZero(T["Time (h)"], rain.Concat(flows).Max(point => point.X), 8);
        var svg = new Svg(560, 350);
        var above = new Chart(svg, hours with { Title = "" }, Axis.FromZero(T["Rain (mm)"], rain.Max(point => point.Y), 3), 26, 110);
        var below = new Chart(svg, hours, Axis.FromZero(T["Flow (m³/s)"], peak.Y), 160, 314);
        rain.ForEach(hour => svg.Box("area water", above.At(new(hour.X - 1, 0)), above.At(hour)));
        storm.Points("end_h", "excess_mm").ForEach(hour => svg.Box("area excess", above.At(new(hour.X - 1, 0)), above.At(hour)));
        below.Curve("curve", flows);
        Mark(svg, below.At(peak), $"{Numbers.Figure(peak.Y)} m³/s");
        return new Figure(svg, T["Hyetograph and hydrograph of the design storm."])
        {
            Legend = [("area excess", T["Excess rain"]), ("area water", T["Loss"]), ("curve", T["Flow"])],
        };
    }

    public static Figure? Intensity(Sheet sheet, Language T)
    {
        if (sheet.Exhibit("intensity_curve") is not { } curve)
        {
            return null;
        }

        List<Vector2> bases = curve.Points("duration_min", "base_mm_h"), records = curve.Points("duration_min", "record_mm_h");
        var adopted = new Vector2(
            (float)(sheet.Number("concentration_time_min") ?? double.NaN), (float)(sheet.Number("intensity_mm_h") ?? 0));
        List<Vector2> all = [.. bases, .. records];
        var minutes = Axis.Logarithmic(T["Duration (min)"], all.Min(point => point.X), all.Max(point => point.X));
        var svg = new Svg(560, 290);
        var chart = new Chart(svg, minutes, Axis.FromZero(T["Intensity (mm/h)"], all.Append(adopted).Max(point => point.Y)), 26, 254);
        chart.Curve("curve", bases);
        chart.Curve("other other1", records);
        svg.Line("guide", chart.At(adopted with { Y = 0 }), chart.At(adopted));
        Mark(svg, chart.At(adopted), $"tc = {Numbers.Figure(adopted.X)} min, I = {Numbers.Figure(adopted.Y)} mm/h");
        return new Figure(svg, T["Intensity against duration, at the design return period."])
        {
            Legend =
            [
                .. bases.Take(1).Select(_ => ("curve", T["Base intensity"])),
                .. records.Take(1).Select(_ => ("other other1", T["Record intensity"])),
                ("point accent", T["Adopted intensity"]),
            ],
        };
    }

    private static void Mark(Svg svg, Vector2 at, string text)
    {
        svg.Dot("point accent", at, 3.2f);
        svg.Label(text, at + new Vector2(8, -8), Anchor.Start, style: "accent");
    }
}
