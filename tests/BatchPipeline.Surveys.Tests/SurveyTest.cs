using System.Text;
using BatchPipeline.Engineering;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inventories;

namespace BatchPipeline.Surveys.Tests;

/// <summary>A test that writes a small survey and reads it.</summary>
public abstract class SurveyTest : IDisposable
{
    private protected ScratchFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static byte[] Encode(string text, int codePage) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)).GetBytes(text);

    private protected Inventory Read(params (string Name, string Value)[] settings) =>
        SurveyReader.Read(Folder.Root, Kinds.Standard, settings.Select(each => KeyValuePair.Create(each.Name, each.Value)));

    protected string Refusal(params (string, string)[] settings) => Assert.Throws<SurveyException>(() => Read(settings)).Message;

    /// <summary>What was read of each subject, as <c>id column=cell ...</c>, or as <c>id: error</c>.</summary>
    protected string Subjects(params (string, string)[] settings)
    {
        Inventory inventory = Read(settings);
        return string.Join(" | ", inventory.Kinds.All.SelectMany(kind => inventory[kind].Values).Select(Describe)
            .Concat(inventory.Problems.Select(problem => problem.ToString())));
    }

    private protected Dictionary<string, Assessment> Assess() =>
        Screening.Assess(Read()).ToDictionary(each => each.Entry.Id, each => each.Assessment);

    protected double Number(string id, string key) => Assert.NotNull(Assess()[id][key]).Number;

    private static string Describe(Entry entry) => entry.Errors.IsEmpty
        ? string.Join(' ', entry.Inputs.Cells().Select(cell => $"{cell.Column}={cell.Datum}")
            .Concat(entry.Attributes.Select(each => $"[{each.Key}]={each.Value}")).Prepend(entry.Name).Prepend(entry.Id).OfType<string>())
        : $"{entry.Id}: {entry.Errors[0]}";
}
