using System.Globalization;

namespace BatchPipeline.Engineering.Inputs;

/// <summary>What a cell or a value holds: a number or a piece of text.</summary>
public readonly record struct Datum
{
    private Datum(double number, string? text) => (Number, Text) = (number, text);

    /// <summary>The number; 0 where this is text.</summary>
    public double Number { get; }

    /// <summary>The text; null where this is a number.</summary>
    public string? Text { get; }

    /// <summary>Wraps a number. Negative zero becomes zero, so that equal figures are written alike.</summary>
    public static implicit operator Datum(double number) => new(number == 0 ? 0 : number, null);

    /// <summary>Wraps a piece of text.</summary>
    public static implicit operator Datum(string text) => new(0, text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>The text, or the number in full and in no locale.</summary>
    public override string ToString() => Text ?? Number.ToString(CultureInfo.InvariantCulture);
}
