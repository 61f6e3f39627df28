using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inventories;
using BatchPipeline.Surveys;

namespace BatchPipeline.Engineering.Tests.Rainfall;

/// <summary>A small survey of gauges and catchments, written by the test that reads it.</summary>
internal sealed class HydrologySurvey : IDisposable
{
    private readonly ScratchFolder folder = new();

    public HydrologySurvey With(string file, string text)
    {
        folder.Write(file, text);
        return this;
    }

    public Inventory Read() => SurveyReader.Read(folder.Root, new KindSet(Kinds.Gauge, Kinds.Catchment));

    public Dictionary<string, Assessment> Assess() => Screening.Assess(Read()).ToDictionary(each => each.Entry.Id, each => each.Assessment);

    public void Dispose() => folder.Dispose();
}
