namespace BatchPipeline.Tests;

/// <summary>The invented basin, which has every kind, and the export that any run of it must end with.</summary>
internal static class Basin
{
    public const int Subjects = 300;
    public const string SomeDam = "D-000060";

    private static readonly Lazy<Task<string>> Undisturbed = new(async () =>
    {
        using var workspace = new Workspace();
        (await workspace.RunAsync("run", Folder, "--workers", "1")).Expect();
        string export = await workspace.ExportAsync();
        Assert.Equal(Subjects, export.Count('\n'));
        return export;
    });

    public static string Folder => Repository.Reference("invented-basin");

    public static Task<string> UndisturbedExport => Undisturbed.Value;

    public static async Task AssertUndisturbedAsync(Workspace workspace, params string[] exportArgs) =>
        Assert.Equal(await UndisturbedExport, await workspace.ExportAsync(exportArgs));

    /// <summary>Starts the program with a fault at <see cref="SomeDam"/>; see <see cref="FaultyWorker.Program"/>.</summary>
    public static RunningProcess StartFaulty(this Workspace workspace, string fault, params string[] args) =>
        workspace.StartProgram("dotnet", [Workspace.Assembly("BatchPipeline.FaultyWorker"), fault, SomeDam, .. args]);

    public static void ReleaseHeldDam(this Workspace workspace) => workspace.Folder.Write(FaultyWorker.Program.ReleaseFile, "");
}
