using BatchPipeline.Engineering.Numerics;
using BatchPipeline.Engineering.Reliability;
using MathNet.Numerics.Distributions;

namespace BatchPipeline.Engineering.Tests.Reliability;

public sealed class FormTests
{
    [Theory] // Z = m + 3 u0 − 4 u1 has β = m/5
    [InlineData(12, 2.4)]
    [InlineData(0, 0)]
    [InlineData(-5, -1)]
    [InlineData(100, 8)]
    [InlineData(-100, -8)]
    public void A_linear_margin_has_its_exact_index_within_the_limits(double mean, double index) =>
        Assert.Equal(index, Index((a, b) => mean + 3 * a - 4 * b) ?? double.NaN, tolerance: 1e-9);

    [Fact] // R − S with both lognormal fails where ln R − ln S does, which is linear
    public void A_curved_margin_has_the_index_of_its_failure_surface() =>
        Assert.Equal(1 / 0.5, Index((a, b) => Math.Exp(1 + 0.3 * a) - Math.Exp(0.4 * b)) ?? double.NaN, tolerance: 1e-8);

    [Fact]
    public void A_margin_without_a_slope_has_no_index() => Assert.Null(Index((_, _) => 1));

    [Fact]
    public void A_margin_that_is_not_a_number_has_no_index() => Assert.Null(Index((a, _) => Math.Sqrt(1 + a) + 1));

    [Fact]
    public void A_search_that_cycles_has_no_index() => Assert.Null(Index((a, b) => 3 - a + 5 * Math.Abs(b - 0.3)));

    [Theory] // erfc(β/√2)/2, by the C library
    [InlineData(2.4, 0.008197535924596138)]
    [InlineData(5, 2.866515718791946e-7)]
    [InlineData(8, 6.220960574271819e-16)]
    public void Probabilities_and_indices_keep_their_digits_in_the_tail(double index, double probability)
    {
        Assert.Equal(1, ReliabilityIndex.FailureProbability(index) / probability, tolerance: 1e-9);
        Assert.Equal(index, ReliabilityIndex.OfSeries(index, 30).Index, tolerance: 1e-9);
        Assert.Equal(-index, ReliabilityIndex.OfSeries(-index, 30).Index, tolerance: 1e-9);
    }

    [Fact]
    public void Two_even_chances_make_three_in_four()
    {
        Assert.Equal(0.75, ReliabilityIndex.OfSeries(0, 0).Probability, tolerance: 1e-12);
        Assert.Equal(-0.6744897502, ReliabilityIndex.OfSeries(0, 0).Index, tolerance: 1e-10);
    }

    [Fact]
    public void Normal_numbers_follow_the_normal_law_into_both_tails()
    {
        const int draws = 8_000_000, bins = 36;
        var random = new RandomStream(0, "normal", "test");
        int[] counts = new int[bins];
        for (int i = 0; i < draws; i++)
        {
            counts[Math.Clamp((int)Math.Floor(4 * random.NextNormal()) + bins / 2, 0, bins - 1)]++;
        }

        static double Below(int edge) => edge switch { 0 => 0, bins => 1, _ => Normal.CDF(0, 1, (edge - bins / 2) / 4.0) };
        Assert.All(Enumerable.Range(0, bins), bin =>
        {
            double expected = draws * (Below(bin + 1) - Below(bin));
            Assert.Equal(expected, counts[bin], tolerance: 4 * Math.Sqrt(expected));
        });
    }

    private static double? Index(Func<double, double, double> margin) => Form.Index(new TwoVariables(margin));

    private sealed class TwoVariables(Func<double, double, double> margin) : ILimitState
    {
        public int VariableCount => 2;

        public double Margin(ReadOnlySpan<double> u) => margin(u[0], u[1]);
    }
}
