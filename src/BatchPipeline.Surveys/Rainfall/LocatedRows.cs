using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Inventories;

namespace BatchPipeline.Surveys.Rainfall;

/// <summary>One owner's rows of one table, each with its place, so that a fault between rows can be located too.</summary>
internal sealed class LocatedRows
{
    private readonly List<Row> rows = [];
    private readonly List<Origin> origins = [];
    private readonly List<InputError> errors = [];

    /// <summary>Keeps the row, or its errors if it has any.</summary>
    public void Add(Row row, Origin origin, IReadOnlyCollection<InputError> cellErrors)
    {
        errors.AddRange(cellErrors);
        if (cellErrors.Count == 0)
        {
            rows.Add(row);
            origins.Add(origin);
        }
    }

    /// <summary>
    /// The rows in an order that does not depend on the file's, with the errors of their cells and the faults between them.
    /// </summary>
    public RecordSet ToRecordSet<TKey>(
        Func<IEnumerable<Row>, IEnumerable<(int Index, InputError Error)>> faultsOf, Func<Row, TKey> order) => new(
        [.. rows.OrderBy(order)],
        [.. errors.Concat(faultsOf(rows).Select(fault => fault.Error.At(origins[fault.Index]))).OrderBy(error => error.Row)]);
}
