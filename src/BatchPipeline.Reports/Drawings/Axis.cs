namespace BatchPipeline.Reports.Drawings;

/// <summary>An axis and its labelled ticks.</summary>
internal sealed record Axis(string Title, float Low, float High, ImmutableArray<(float At, string Text)> Ticks)
{
    public bool IsLogarithmic { get; private init; }

    /// <summary>Ticks at 1, 2, 5, 10, …, or at the powers of ten alone where those would crowd.</summary>
    public static Axis Logarithmic(string title, float least, float most)
    {
        int[] leads = most / least > 1e4 ? [1] : [1, 2, 5];
        IEnumerable<float> ticks = Enumerable.Range(-3, 12).SelectMany(power => leads.Select(lead => lead * MathF.Pow(10, power)));
        float low = 0.8f * least;
        return new Axis(title, low, most, [.. ticks.Where(at => at >= low && at <= most).Select(at => (at, Numbers.Figure(at)))])
        {
            IsLogarithmic = true,
        };
    }

    /// <summary>From 0 to the first round figure that holds <paramref name="most"/>.</summary>
    public static Axis FromZero(string title, float most, int steps = 5)
    {
        double step = RoundStep(most / steps);
        int count = Math.Max((int)Math.Ceiling(most / step), 1);
        return new Axis(
            title,
            0,
            (float)(count * step),
            [.. Enumerable.Range(0, count + 1).Select(n => ((float)(n * step), Numbers.Figure(n * step)))]);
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

    public float Share(float value) => IsLogarithmic ? MathF.Log(value / Low) / MathF.Log(High / Low) : (value - Low) / (High - Low);
}
