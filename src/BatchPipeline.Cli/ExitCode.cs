namespace BatchPipeline.Cli;

/// <summary>Users' scripts depend on these numbers.</summary>
internal enum ExitCode
{
    /// <summary>Done, whatever the verdicts.</summary>
    Done = 0,

    /// <summary>Broker, disk or interruption. Nothing stored is lost, and the same command goes on from there.</summary>
    CouldNotFinish = 1,

    /// <summary>Wrong usage, or a survey or database that cannot be read. Nothing is stored.</summary>
    CannotStart = 2,

    /// <summary>Done, but some of the input is invalid.</summary>
    SomeInvalid = 3,

    /// <summary>Done, and <c>--fail-on</c> was met.</summary>
    FailOnMet = 4,
}
