using BatchPipeline.Reports.Pages;
using BatchPipeline.Store;
using BatchPipeline.Store.Runs;
using Microsoft.AspNetCore.Http;

namespace BatchPipeline.Reports.Serving;

/// <summary>Finds what a request names, or ends it with 404.</summary>
internal static class Lookups
{
    public static RunReader Open(string database) => RunReader.IfExists(database) ?? throw NotFound("There is no completed run yet.");

    public static RunInfo RunOf(this RunReader store, IQueryCollection query)
    {
        try
        {
            return store.Run(query.Text("run"));
        }
        catch (StoreException absent)
        {
            throw NotFound(absent.Message);
        }
    }

    public static RunSubject SubjectOf(this RunReader store, RunInfo run, IQueryCollection query) =>
        (query.Text("kind"), query.Text("id")) is ({ } kind, { } id)
            ? store.Find(run, kind, id) ?? throw NotFound($"Run {run.Id} has no {kind} with the id \"{id}\".")
            : throw new BadHttpRequestException("Name the subject with kind and id.");

    private static BadHttpRequestException NotFound(string message) => new(message, StatusCodes.Status404NotFound);
}
