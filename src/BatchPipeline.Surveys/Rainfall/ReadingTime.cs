using System.Globalization;
using BatchPipeline.Engineering.Rainfall;

namespace BatchPipeline.Surveys.Rainfall;

/// <summary>
/// The time of a reading: <c>2024-07-25</c> or <c>2024/7/25</c>, and perhaps a whole hour, as <c>14:00</c> or <c>T14:00:00</c>.
/// </summary>
internal readonly record struct ReadingTime(DateOnly Date, int? Hour)
{
    public static string Expected { get; } =
        $"year-month-day from {AnnualMaximumColumns.FirstYear} to {AnnualMaximumColumns.LastYear}, perhaps with a whole hour";

    public static ReadingTime? Parse(ReadOnlySpan<char> text)
    {
        int gap = text.IndexOfAny(' ', 'T');
        if (ParseDate(gap < 0 ? text : text[..gap]) is not { } date)
        {
            return null;
        }

        if (gap < 0)
        {
            return new ReadingTime(date, null);
        }

        ReadOnlySpan<char> clock = text[(gap + 1)..].TrimStart();
        int colon = clock.IndexOf(':') is >= 0 and var index ? index : clock.Length;
        int lastHour = date == new DateOnly(AnnualMaximumColumns.LastYear, 12, 31) ? 23 : 24;
        return clock[colon..] is "" or ":00" or ":00:00" && Digits(clock[..colon]) is { } hour && hour <= lastHour
            ? new ReadingTime(date, hour)
            : null;
    }

    private static DateOnly? ParseDate(ReadOnlySpan<char> text)
    {
        (int first, int last) = (text.IndexOfAny('-', '/'), text.LastIndexOfAny('-', '/'));
        return first < last
            && Digits(text[..first]) is { } year and >= AnnualMaximumColumns.FirstYear and <= AnnualMaximumColumns.LastYear
            && Digits(text[(first + 1)..last]) is { } month and >= 1 and <= 12
            && Digits(text[(last + 1)..]) is { } day and >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;
    }

    private static int? Digits(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
}
