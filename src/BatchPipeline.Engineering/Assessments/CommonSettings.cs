using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Assessments;

/// <summary>Settings that belong to no one method.</summary>
public static class CommonSettings
{
    /// <summary>With a subject's id, seeds its random streams. The limit is the largest whole number that JSON carries exactly.</summary>
    public static readonly NumberColumn Seed = new("seed", "Seed of the random streams, together with each subject's id", 0, (1L << 53) - 1)
    { IsWhole = true, Default = 0 };

    internal static Table TableOf(IEnumerable<Column> settings)
    {
        var table = new Table("settings", "a setting of the whole survey", "設定");
        foreach (Column setting in settings)
        {
            table.Add(setting);
        }

        return table;
    }
}
