using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Surveys;

/// <summary>How much the reader takes. Past a limit it refuses at once, before memory or patience runs out.</summary>
internal sealed record Limit(long Most, string Of)
{
    public static Limit TableBytes { get; } = new(2_000_000_000, "bytes in a table's file");

    /// <summary>A century of hourly rain at a thousand gauges is about 26 GB.</summary>
    public static Limit RainfallBytes { get; } = new(64_000_000_000, "bytes in a file of rainfall");

    public static Limit SettingsBytes { get; } = new(1_000_000, "bytes of settings");

    public static Limit TableRows { get; } = new(5_000_000, "rows in a table");

    public static Limit RainfallRows { get; } = new(2_000_000_000, "rows in a file of rainfall");

    public static Limit Columns { get; } = new(2_000, "columns");

    /// <summary>Excel's own limit.</summary>
    public static Limit CellLength { get; } = new(32_767, "characters in a cell");

    public static Limit RowLength { get; } = new(1_048_576, "characters in a row");

    /// <summary>Excel's own limit.</summary>
    public static Limit SheetRows { get; } = new(1_048_576, "rows in a sheet");

    public static Limit UnpackedBytes { get; } = new(4_000_000_000, "bytes in an unpacked workbook");

    /// <summary>Sheets are streamed, but a workbook's shared text and styles are held in memory.</summary>
    public static Limit HeldBytes { get; } = new(250_000_000, "bytes of shared text and styles in a workbook");

    public static Limit UnlistedGauges { get; } = new(100_000, "gauges that the table of gauges does not list");

    public override string ToString() => FormattableString.Invariant($"at most {Most:#,0} {Of}");

    /// <exception cref="SurveyException"><paramref name="count"/> is over the limit.</exception>
    public void Enforce(long count, Origin origin)
    {
        if (count > Most)
        {
            throw Exceeded(FormattableString.Invariant($"{count:#,0}"), origin);
        }
    }

    public SurveyException Exceeded(string found, Origin origin) => new(origin, null, found, ToString());
}
