using System.CommandLine;
using BatchPipeline.Cli.Display;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Surveys.Templates;

namespace BatchPipeline.Cli.Commands;

internal sealed class InitCommand : CliCommand
{
    private readonly Argument<string> folder = new("FOLDER") { Description = "Where to write; it is made if need be" };
    private readonly Option<bool> example = new("--example") { Description = "Write the example survey, from published cases" };
    private readonly Option<bool> workbook = new("--xlsx") { Description = "Write one workbook, with units, notes and drop-down lists" };
    private readonly KindSet kinds;

    public InitCommand(KindSet kinds)
        : base("init", "Start a survey with empty tables or the example", "init demo --example", "init survey", "init survey --xlsx")
    {
        this.kinds = kinds;
        Add(folder);
        Accept(example, workbook);
    }

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(folder);
        (string Name, byte[] Content)[] files = (parsed.GetValue(example), parsed.GetValue(workbook)) switch
        {
            (true, true) => throw new UsageException("Give --example or --xlsx, not both."),
            (true, false) => [.. Template.Example()],
            (false, true) => [("survey.xlsx", await WorkbookTemplate.CreateAsync(kinds))],
            (false, false) => [.. Template.EmptyTables(kinds)],
        };
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
        {
            throw new UsageException($"FOLDER: found \"{path}\", expected a folder.");
        }

        if (files.Select(file => Path.Combine(path, file.Name)).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new UsageException($"{taken} exists, so nothing was written. Name another folder.");
        }

        Directory.CreateDirectory(path);
        foreach ((string name, byte[] content) in files)
        {
            await using var file = new FileStream(Path.Combine(path, name), FileMode.CreateNew);
            await file.WriteAsync(content);
        }

        Terminal.Write($"Wrote {string.Join(", ", files.Select(file => file.Name))} in {path}.");
        Terminal.Write(parsed.GetValue(example)
            ? $"'batchpipeline run {path}' screens it."
            : $"Fill in the tables that you need; 'batchpipeline check {path}' then lists any problems.");
        return ExitCode.Done;
    }
}
