namespace BatchPipeline.Engineering.Inputs;

/// <summary>A column of numbers in a range that includes its ends.</summary>
public sealed class NumberColumn : Column<double>
{
    internal NumberColumn(string name, string meaning, double min, double max)
        : base(name, meaning) => (Min, Max) = (min, max);

    /// <summary>The least number allowed.</summary>
    public double Min { get; }

    /// <summary>The greatest number allowed.</summary>
    public double Max { get; }

    /// <summary>Whether fractions are refused.</summary>
    public bool IsWhole { get; internal init; }

    /// <inheritdoc/>
    public override string Expected =>
        Only.Length > 0 ? $"one of {string.Join(", ", Only.Select(number => (Datum)number))}"
        : $"{(AllowsZero ? "0, or " : "")}a {(IsWhole ? "whole " : "")}number from {(Datum)Min} to {(Datum)Max} {Unit}".TrimEnd();

    internal Notation Notation { get; init; }

    /// <summary>Whether 0 is allowed although it is below the range.</summary>
    internal bool AllowsZero { get; init; }

    /// <summary>The only numbers allowed, where not all of the range is.</summary>
    internal ImmutableArray<double> Only { get; init; } = [];

    internal override bool Allows(Datum datum) =>
        datum is { Text: null, Number: var number }
        && ((number >= Min && number <= Max) || (AllowsZero && number == 0))
        && (!IsWhole || double.IsInteger(number))
        && (Only.IsEmpty || Only.Contains(number));

    internal override double Read(Datum datum) => datum.Number;

    internal override Datum Write(double value) => value;
}

/// <summary>The ways, besides a plain number, in which engineers write a column's cells.</summary>
internal enum Notation
{
    Plain,

    /// <summary>A part of a whole: 30% is 0.3.</summary>
    Ratio,

    /// <summary>A face's batter: 1:0.3 is 0.3.</summary>
    RunPerRise,

    /// <summary>A tangent: 1:50, 1/50 and 2% are 0.02.</summary>
    RisePerRun,

    /// <summary>A calendar year: 1 to 200 counts from the Republic of China's era.</summary>
    Year,

    /// <summary>1 or 0, which yes and no also mean.</summary>
    Flag,
}
