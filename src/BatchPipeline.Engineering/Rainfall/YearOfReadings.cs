using System.Globalization;
using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>One calendar year of a gauge's readings. It is daily until some date has readings at two different hours.</summary>
internal sealed class YearOfReadings(int year)
{
    private const int DaysAYear = 366;
    private const int HoursADay = AnnualMaximumColumns.DayH;
    private const double UnitsAMm = 1e6;

    // 90% of the 214 days from 1 May to 30 November, when the plum rains and typhoons come.
    private const int CompleteDays = 193;
    private const int CompleteHours = 4623;

    private readonly int firstDay = new DateOnly(year, 1, 1).DayNumber;

    // A slot for each day or each hour: 0 if it has no reading, else 1 + the depth in millionths of a millimetre.
    // Whole numbers take half the room of doubles, and their sums are exact.
    private int[] slots = new int[DaysAYear];

    // While the year is daily, the hour of each day's reading.
    private byte[]? hourOfDay = new byte[DaysAYear];
    private bool hasConflict;
    private (double DepthMm, Origin Origin) largest;
    private (DateOnly Date, Origin Origin)? firstWithoutHour;

    public int Year => year;

    public bool IsHourly => hourOfDay is null;

    public bool HasDateWithoutHour => firstWithoutHour is not null;

    public void Add(DateOnly date, int? hour, double depthMm, Origin origin)
    {
        if (hour is null && (firstWithoutHour is not { } first || date < first.Date))
        {
            firstWithoutHour = (date, origin);
        }

        if (depthMm > largest.DepthMm)
        {
            largest = (depthMm, origin);
        }

        ref int slot = ref SlotOf(date.DayNumber - firstDay, hour ?? 0);
        int reading = 1 + (int)Math.Round(depthMm * UnitsAMm);
        hasConflict |= slot != 0 && slot != reading;
        slot = Math.Max(slot, reading);
    }

    public SeriesYear Reduce()
    {
        int slotsADay = IsHourly ? HoursADay : 1;
        int seasonStart = (new DateOnly(year, 5, 1).DayOfYear - 1) * slotsADay;
        int seasonEnd = new DateOnly(year, 11, 30).DayOfYear * slotsADay;
        int readInSeason = seasonEnd - seasonStart - slots.AsSpan(seasonStart..seasonEnd).Count(0);
        return new SeriesYear(
            year,
            DayMm: LargestSumMm(slotsADay),
            HourMm: IsHourly ? LargestSumMm(1) : null,
            IsComplete: readInSeason >= (IsHourly ? CompleteHours : CompleteDays),
            hasConflict);
    }

    public IEnumerable<InputError> Errors()
    {
        if (IsHourly && firstWithoutHour is var (date, origin))
        {
            string found = date.ToString("O", CultureInfo.InvariantCulture);
            string expected = $"a date with an hour, since {year} has hourly readings";
            yield return new InputError(ReadingColumns.Time.Name, found, expected).At(origin);
        }
        else if (IsHourly && largest.DepthMm > ReadingColumns.MaxHourlyMm)
        {
            string expected = $"at most {(Datum)ReadingColumns.MaxHourlyMm} mm, since {year} has hourly readings";
            yield return new InputError(ReadingColumns.Depth.Name, ((Datum)largest.DepthMm).ToString(), expected).At(largest.Origin);
        }
    }

    private ref int SlotOf(int day, int hour)
    {
        if (hourOfDay is { } hours)
        {
            if (slots[day] == 0 || hours[day] == hour)
            {
                hours[day] = (byte)hour;
                return ref slots[day];
            }

            int[] hourly = new int[(DaysAYear * HoursADay) + 1]; // the last is hour 24 of a leap year's 31 December
            for (int each = 0; each < DaysAYear; each++)
            {
                hourly[(each * HoursADay) + hours[each]] = slots[each];
            }

            (slots, hourOfDay) = (hourly, null);
        }

        return ref slots[(day * HoursADay) + hour];
    }

    /// <summary>The largest sum of so many consecutive slots. An empty one counts as dry.</summary>
    private double LargestSumMm(int window)
    {
        (long sum, long most) = (0, 0);
        for (int last = 0; last < slots.Length; last++)
        {
            sum += Math.Max(slots[last] - 1, 0) - (last < window ? 0 : Math.Max(slots[last - window] - 1, 0));
            most = Math.Max(most, sum);
        }

        return most / UnitsAMm;
    }
}
