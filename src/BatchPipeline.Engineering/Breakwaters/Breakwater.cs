using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Breakwaters.Foundations;
using BatchPipeline.Engineering.Breakwaters.Sliding;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Numerics;
using Columns = BatchPipeline.Engineering.Breakwaters.BreakwaterColumns;
using Settings = BatchPipeline.Engineering.Breakwaters.BreakwaterSettings;

namespace BatchPipeline.Engineering.Breakwaters;

/// <summary>One row of <c>breakwaters</c>, with the settings under which it is assessed.</summary>
internal sealed record Breakwater
{
    public required string Id { get; init; }

    public required double Seed { get; init; }

    public required Section Section { get; init; }

    /// <summary>Whether the row put the mound's top below the base, and it was read as level with the base.</summary>
    public required bool HasMoundBelowBase { get; init; }

    /// <summary>Null if the resultant is outside the base.</summary>
    public required Foundation? Foundation { get; init; }

    public required (Tow? Tow, ImmutableArray<Column> Missing) Towing { get; init; }

    public required Uncertainties Uncertainties { get; init; }

    public required SimulationPlan Plan { get; init; }

    /// <summary>Null if it is not to be simulated.</summary>
    public required ServiceLife? Life { get; init; }

    public required double MinimumIndex { get; init; }

    public required double OverloadFactor { get; init; }

    public required double? Level1TargetIndex { get; init; }

    /// <summary>Null after a rejection.</summary>
    public static Breakwater? Read(InputReader inputs)
    {
        SimulationPlan plan = ReadPlan(inputs);
        return SectionReader.Read(inputs) is not { } section ? null : new Breakwater
        {
            Id = inputs.Subject.Id,
            Seed = inputs.Setting(CommonSettings.Seed),
            Section = section,
            HasMoundBelowBase = inputs.Optional(Columns.MoundDepth) > section.Caisson.BaseDepthM,
            Foundation = BaseReaction.Of(section) is { } reaction ? Foundation.Read(inputs, reaction) : null,
            Towing = Tow.Read(inputs, section.Caisson),
            Uncertainties = Uncertainties.Read(inputs, section),
            Plan = plan,
            Life = plan.Trials > 0 ? ReadLife(inputs) : null,
            MinimumIndex = inputs.Setting(Settings.MinimumReliabilityIndex),
            OverloadFactor = inputs.Setting(Settings.OverloadFactor),
            Level1TargetIndex = inputs.OptionalSetting(Settings.Level1TargetIndex),
        };
    }

    public Level1Model Level1(SlidingModel model) => new(Section, model, Uncertainties.Tide, Plan.AllowableM);

    public SlidingEstimate? SimulateStorm() =>
        Plan.Trials > 0 ? new DesignStormSimulation(Section, Uncertainties, Plan).Run(new RandomStream(Seed, Id, "storm")) : null;

    public SlidingEstimate? SimulateLife() =>
        Life is null ? null : new ServiceLifeSimulation(Section, Life, Plan).Run(new RandomStream(Seed, Id, "life"));

    private static SimulationPlan ReadPlan(InputReader inputs)
    {
        double allowableM = inputs.Setting(Settings.AllowableSliding), maxM = inputs.Setting(Settings.MaxSliding);
        if (maxM <= allowableM)
        {
            // No trial could then exceed the allowable distance, and every section would pass.
            inputs.Reject(new InputError(
                Settings.MaxSliding.Name, ((Datum)maxM).ToString(), $"a setting above {Settings.AllowableSliding}, {(Datum)allowableM} m"));
        }

        return new SimulationPlan((int)inputs.Setting(Settings.Trials), allowableM, maxM, 3600 * inputs.Setting(Settings.StormDuration));
    }

    private static ServiceLife? ReadLife(InputReader inputs)
    {
        int years = (int)(inputs.Optional(Columns.ServiceLife) ?? inputs.Setting(Settings.ServiceLife));
        return years == 0 ? null : new ServiceLife(
            years, inputs.Get(Columns.WeibullShape), inputs.Get(Columns.HeightRatio),
            inputs.Get(Columns.HighWater, inputs.Get(Columns.Tide)), inputs.Get(Columns.SurgeRatio));
    }
}
