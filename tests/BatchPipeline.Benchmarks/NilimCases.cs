using BatchPipeline.Engineering;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Breakwaters;
using BatchPipeline.Engineering.Inventories;
using BatchPipeline.Surveys;

namespace BatchPipeline.Benchmarks;

/// <summary>The 76 breakwaters of NILIM Technical Note 95, at the default settings.</summary>
internal static class NilimCases
{
    public static string Folder => Repository.Reference("nilim-76");

    public static List<Breakwater> Read()
    {
        Inventory inventory = SurveyReader.Read(Folder, new KindSet(Kinds.Breakwater));
        return
        [
            .. from entry in inventory[Kinds.Breakwater].Values
               select Breakwater.Read(new InputReader(Kinds.Breakwater, new Subject(entry.Id, entry.Inputs), inventory.Settings))
                   ?? throw new InvalidDataException($"Case {entry.Id} is invalid."),
        ];
    }
}
