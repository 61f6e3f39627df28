using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Assessments;

/// <summary>A method's view of its subject and settings. It notes each default taken and each fault found.</summary>
internal sealed class InputReader(Kind kind, Subject subject, Row settings)
{
    private readonly List<Value> assumed = [];
    private readonly List<InputError> errors = [];

    public Subject Subject => subject;

    public bool HasErrors => errors.Count > 0;

    public ImmutableArray<Value> Assumed => [.. assumed];

    public ImmutableArray<InputError> Errors => [.. errors];

    public bool Has(Column column) => subject.Inputs.Has(column);

    /// <summary>The cell, or null. Nothing is assumed.</summary>
    public double? Optional(NumberColumn column) => subject.Inputs.Number(column);

    /// <inheritdoc cref="Optional(NumberColumn)"/>
    public T? Optional<T>(Column<T> column)
        where T : class => subject.Inputs[column] is { } datum ? column.Read(datum) : null;

    /// <summary>The cell, else the column's constant default, which is then listed as assumed.</summary>
    public T Get<T>(Column<T> column) =>
        column.Read(subject.Inputs[column]
            ?? Assume(column, column.Default ?? throw new InvalidOperationException($"{column} is empty and has no default.")));

    /// <summary>The cell, else <paramref name="fallback"/>, which is then listed as assumed.</summary>
    public T Get<T>(Column<T> column, T fallback)
    {
        if (subject.Inputs[column] is { } datum)
        {
            return column.Read(datum);
        }

        Assume(column, column.Write(fallback));
        return fallback;
    }

    /// <summary>A setting, else its default.</summary>
    public T Setting<T>(Column<T> setting) => settings.Get(Declared(setting));

    /// <summary>A setting that has no default, or null.</summary>
    public double? OptionalSetting(NumberColumn setting) => settings.Number(Declared(setting));

    /// <summary>Makes the subject invalid on account of <paramref name="column"/>, and carries on to find other faults.</summary>
    public void Reject(Column column, string expected) => Reject(new InputError(column.Name, subject.Inputs.Text(column) ?? "", expected));

    public void Reject(InputError error) => errors.Add(error);

    /// <summary>Lists a default that was taken other than through <c>Get</c>.</summary>
    public Datum Assume(Column column, Datum datum)
    {
        var value = new Value(column.Name, datum);
        if (!assumed.Contains(value))
        {
            assumed.Add(value);
        }

        return datum;
    }

    // A setting that the fingerprint does not cover would let a stale result be reused.
    private TColumn Declared<TColumn>(TColumn setting)
        where TColumn : Column =>
        kind.Settings.Contains(setting) ? setting : throw new InvalidOperationException($"{kind} reads {setting} without declaring it.");
}
