using System.Reflection;

namespace BatchPipeline.Pipeline;

internal static class Product
{
    /// <summary>The release's number, without the commit that the build appends.</summary>
    public static string Version { get; } =
        typeof(Product).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    /// <summary>What names this process in the ledger, in logs and on the broker.</summary>
    public static string ProcessName { get; } = $"{Environment.MachineName}:{Environment.ProcessId}";
}
