namespace BatchPipeline.Testing;

/// <summary>Paths in the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    public static string Reference(string survey) => PathOf("tests", "reference", survey);

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "BatchPipeline.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
