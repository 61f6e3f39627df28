using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using BatchPipeline.Cli.Commands;
using BatchPipeline.Cli.Display;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Pipeline;

namespace BatchPipeline.Cli;

/// <summary>Adds examples to <c>--help</c>, and the methods' versions to <c>--version</c>.</summary>
internal static class BuiltInOptions
{
    private static readonly ImmutableArray<string> FirstSteps = ["init demo --example", "run demo", "report --output report"];

    public static void Extend(RootCommand root, KindSet kinds)
    {
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        root.Options.OfType<VersionOption>().Single().Action = new Versions(kinds);
    }

    private sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            int exitCode = standard.Invoke(parseResult);
            Terminal.Write("Examples:");
            foreach (string example in (parseResult.CommandResult.Command as CliCommand)?.Examples ?? FirstSteps)
            {
                Terminal.Write($"  batchpipeline {example}");
            }

            return exitCode;
        }
    }

    private sealed class Versions(KindSet kinds) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            Terminal.Write($"batchpipeline {Product.Version}");
            Terminal.Write($"methods: {string.Join(", ", kinds.All.Select(kind => $"{kind.Name} {kind.MethodVersion}"))}");
            return (int)ExitCode.Done;
        }
    }
}
