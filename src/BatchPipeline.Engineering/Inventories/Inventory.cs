using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Inventories;

/// <summary>A survey once it has been read: its settings, its subjects and what was wrong with them.</summary>
internal sealed class Inventory(KindSet kinds, Row settings, IReadOnlyDictionary<Kind, IReadOnlyDictionary<string, Entry>> entries)
{
    public KindSet Kinds => kinds;

    /// <summary>A row of <see cref="KindSet.Settings"/>.</summary>
    public Row Settings => settings;

    /// <summary>Rows that no subject's result rests on until a linker hands them over (storms), by table and owner's id.</summary>
    public IReadOnlyDictionary<(Table Table, string OwnerId), RecordSet> SharedRecords { get; init; } =
        ImmutableDictionary<(Table, string), RecordSet>.Empty;

    /// <summary>Errors that cannot be laid on one subject.</summary>
    public ImmutableArray<InputError> Problems { get; init; } = [];

    /// <summary>What the user should know although nothing is invalid, such as a file that was ignored.</summary>
    public ImmutableArray<string> Notices { get; init; } = [];

    public int Count => entries.Values.Sum(ofKind => ofKind.Count);

    /// <summary>The subjects of one kind, by id.</summary>
    public IReadOnlyDictionary<string, Entry> this[Kind kind] => entries.GetValueOrDefault(kind, ImmutableDictionary<string, Entry>.Empty);
}

internal sealed record RecordSet(ImmutableArray<Row> Rows, ImmutableArray<InputError> Errors);
