using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Rainfall;

namespace BatchPipeline.Engineering.Tests.Rainfall;

public sealed class SeriesTests
{
    private static readonly DateTime May = new(2020, 5, 1);

    [Fact]
    public void Shuffled_and_repeated_hours_give_the_maxima_of_a_plain_search()
    {
        var random = new Random(3);
        double[] hourlyMm = [.. Enumerable.Range(0, 2000).Select(_ => random.Next(3) == 0 ? random.Next(400) / 4.0 : 0)];
        (DateTime, double)[] readings = [.. hourlyMm.Select((depthMm, hour) => (May.AddHours(hour), depthMm))];
        readings = [.. readings, .. readings[..500]];
        random.Shuffle(readings);

        double dayMm = Enumerable.Range(0, hourlyMm.Length).Max(start => hourlyMm.Skip(start).Take(24).Sum());
        Assert.Equal([new SeriesYear(2020, dayMm, hourlyMm.Max(), IsComplete: false, HasConflict: false)], Years(readings));
    }

    [Theory]
    [InlineData(24, 192, false)]
    [InlineData(24, 193, true)]
    [InlineData(1, 4622, false)]
    [InlineData(1, 4623, true)]
    public void A_year_is_complete_with_nine_tenths_of_May_to_November(int stepH, int inSeason, bool isComplete)
    {
        IEnumerable<DateTime> times =
            Enumerable.Range(-10, inSeason + 10).Select(step => May.AddHours(step * stepH)).Append(new(2020, 12, 1));

        Assert.Equal(isComplete, Assert.Single(Years(times.Select(time => (time, 0.0)))).IsComplete);
    }

    [Fact]
    public void Of_two_readings_for_one_time_the_larger_counts() =>
        Assert.Equal([new SeriesYear(2020, 80, null, IsComplete: false, HasConflict: true)], Years([(May, 80), (May, 70)]));

    [Fact]
    public void Hour_24_of_the_last_day_belongs_to_the_next_year()
    {
        var reducer = new SeriesReducer();
        reducer.Add(new DateOnly(2019, 12, 31), 24, 5, default);

        Assert.Equal(2020, SeriesYear.From(Assert.Single(reducer.Reduce().Years)).Year);
    }

    [Theory]
    [InlineData(null, 10, "time")]
    [InlineData(3, 300.5, "depth_mm")]
    [InlineData(3, 300, null)]
    public void A_reading_that_an_hourly_year_cannot_hold_is_located(int? hour, double depthMm, string? column)
    {
        var reducer = new SeriesReducer();
        reducer.Add(new DateOnly(2020, 3, 1), hour, depthMm, new Origin("a.csv", 2));
        reducer.Add(new DateOnly(2020, 6, 1), 1, 0, new Origin("b.csv", 2));
        Assert.Empty(reducer.Reduce().Errors);

        reducer.Add(new DateOnly(2020, 6, 1), 2, 0, new Origin("b.csv", 3));
        Assert.Equal(
            column is null ? [] : [$"a.csv 2 {column}"],
            reducer.Reduce().Errors.Select(error => $"{error.File} {error.Row} {error.Column}"));
    }

    [Fact]
    public void An_incomplete_year_counts_if_it_was_entered_too_or_exceeds_the_median()
    {
        ImmutableArray<AnnualMaximum> entered = [new(2000, 24, 100), new(2001, 24, 300), new(2001, 1, 90)];
        ImmutableArray<SeriesYear> series =
            [Daily(2000, 100, false), Daily(2001, 100, true), Daily(2002, 200, true), Daily(2003, 200, false), Daily(2004, 201, false)];

        SortedList<int, double> record = AnnualRecord.Of(24, entered, series, fixedDayFactor: 1.1);

        Assert.Equal([(2000, 110), (2001, 300), (2002, 220), (2004, 221.1)], record.Select(year => (year.Key, year.Value)));
        Assert.Empty(AnnualRecord.Of(24, [], [Daily(2004, 900, false)], fixedDayFactor: 1));
    }

    [Fact]
    public void New_readings_that_change_no_maximum_leave_the_offer_as_it_was()
    {
        static ImmutableArray<Value> Offer(double newMm)
        {
            Subject gauge = Bailing.Gauge(Bailing.DepthsMm);
            IEnumerable<(DateTime, double)> readings = Enumerable.Range(0, 214).Select(day => (May.AddDays(day), (double)day));
            IEnumerable<SeriesYear> years = Years(readings.Append((May.AddMonths(7), newMm)).Append((May.AddYears(1), newMm)));
            return Kinds.Gauge.Assess(gauge with { Records = [.. gauge.Records, .. years.Select(year => year.ToRow())] }).Offered;
        }

        Assert.Equal<Value>(Offer(0), Offer(213));
        Assert.NotEqual<Value>(Offer(0), Offer(214));
    }

    private static SeriesYear Daily(int year, double depthMm, bool isComplete) => new(year, depthMm, null, isComplete, HasConflict: false);

    private static IEnumerable<SeriesYear> Years(IEnumerable<(DateTime Time, double DepthMm)> readings)
    {
        var reducer = new SeriesReducer();
        foreach ((DateTime time, double depthMm) in readings)
        {
            reducer.Add(DateOnly.FromDateTime(time), time.Hour, depthMm, default);
        }

        return reducer.Reduce().Years.Select(SeriesYear.From);
    }
}
