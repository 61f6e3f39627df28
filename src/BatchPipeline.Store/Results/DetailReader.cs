using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Store.Packing;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BatchPipeline.Store.Results;

/// <summary>Unpacks stored results, each with the glossary that it was written with.</summary>
internal sealed class DetailReader(SqliteConnection connection)
{
    private readonly Dictionary<long, Glossary> glossaries = [];

    public (StoredInputs Inputs, Assessment Assessment) Read(long resultId)
    {
        (long glossaryId, byte[]? inputs, byte[]? assessment) = connection.QuerySingleOrDefault<(long, byte[]?, byte[]?)>(
            "SELECT glossary_id, inputs, assessment FROM result_details WHERE result_id = @resultId", new { resultId });
        if (inputs is null || assessment is null)
        {
            throw new StoreException($"Result {resultId} is no longer in {connection.DataSource}: its run has been pruned.");
        }

        try
        {
            Glossary glossary = GlossaryOf(glossaryId);
            return (PackedInputs.Unpack(glossary, inputs), PackedAssessment.Unpack(glossary, assessment));
        }
        catch (InvalidDataException error)
        {
            throw StoreException.Damaged(connection.DataSource, $"result {resultId}: {error.Message}");
        }
    }

    private Glossary GlossaryOf(long id)
    {
        if (!glossaries.TryGetValue(id, out Glossary? glossary))
        {
            glossary = new Glossary(
                connection.Query<string>("SELECT word FROM glossary_words WHERE glossary_id = @id ORDER BY number", new { id }));
            glossaries[id] = glossary.Digest == connection.ExecuteScalar<string>("SELECT digest FROM glossaries WHERE id = @id", new { id })
                ? glossary
                : throw new InvalidDataException("its glossary does not match its digest");
        }

        return glossary;
    }
}
