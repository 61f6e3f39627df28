using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Assessments;

/// <summary>The kinds that a survey may hold, each after the one that it draws on.</summary>
internal sealed class KindSet(params ImmutableArray<Kind> kinds)
{
    public ImmutableArray<Kind> All => kinds;

    /// <summary>Every setting that one of the kinds reads.</summary>
    public Table Settings { get; } = CommonSettings.TableOf(kinds.SelectMany(kind => kind.Settings).Distinct());

    public Kind? Find(string name) => kinds.FirstOrDefault(kind => kind.Name == name);

    public bool HasDependants(Kind upstream) => kinds.Any(kind => kind.DrawsOn == upstream);
}
