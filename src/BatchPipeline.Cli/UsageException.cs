namespace BatchPipeline.Cli;

/// <summary>The command line or the operating settings are wrong. The message says how to mend them.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <summary>Parses what the user typed, taking a <see cref="FormatException"/> for wrong usage.</summary>
    public static T FromFormat<T>(Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (FormatException error)
        {
            throw new UsageException(error.Message);
        }
    }
}
