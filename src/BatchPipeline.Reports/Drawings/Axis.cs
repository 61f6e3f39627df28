namespace BatchPipeline.Reports.Drawings;

/// <summary>A linear axis and its labelled ticks.</summary>
internal sealed record Axis(string Title, float Low, float High, ImmutableArray<(float At, string Text)> Ticks)
{
    /// <summary>From 0 to the first round figure that holds <paramref name="most"/>.</summary>
    public static Axis FromZero(string title, float most, int steps = 5)
    {
        double step = RoundStep(most / steps);
        int count = Math.Max((int)Math.Ceiling(most / step), 1);
        return new Axis(
            title, 0, (float)(count * step), [.. Enumerable.Range(0, count + 1).Select(n => ((float)(n * step), Numbers.Figure(n * step)))]);
    }

    /// <summary>The least of 1, 2, 5, 10, 20, … and their tenths that is no smaller than <paramref name="least"/>.</summary>
    public static double RoundStep(double least)
    {
        if (!double.IsNormal(least))
        {
            return 1;
        }

        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * (least / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    public float Share(float value) => (value - Low) / (High - Low);
}
