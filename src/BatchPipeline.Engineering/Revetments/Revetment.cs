using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Numerics;
using BatchPipeline.Engineering.Waves;
using static System.FormattableString;
using Columns = BatchPipeline.Engineering.Revetments.RevetmentColumns;
using Settings = BatchPipeline.Engineering.Revetments.RevetmentSettings;

namespace BatchPipeline.Engineering.Revetments;

/// <summary>One row of <c>revetments</c>, with the settings under which it is assessed. Heights run up from the liner's toe.</summary>
internal sealed record Revetment
{
    private const double NarrowestBaseM = 0.01;

    public required DesignWave Wave { get; init; }

    /// <summary>B.</summary>
    public required double WidthM { get; init; }

    /// <summary>h′, including the tide; null for a rubble mound.</summary>
    public required double? CaissonBaseDepthM { get; init; }

    /// <summary>The opening behind a caisson, if there is one.</summary>
    public required ReliefOpening? Opening { get; init; }

    /// <summary>Whether waves may overtop a revetment that has no opening, and strike the liner harder than is calculated.</summary>
    public required bool RisksImpulsivePressure { get; init; }

    /// <summary>t, below chart datum.</summary>
    public required double ToeDepthM { get; init; }

    /// <summary>The pond's level above chart datum.</summary>
    public required double InsideLevelM { get; init; }

    public required Cover Cover { get; init; }

    public required CoverSafety Safety { get; init; }

    /// <summary>zs.</summary>
    public double SeaHeightM => ToeDepthM + Wave.WaterLevelM;

    /// <summary>zi.</summary>
    public double PondHeightM => Math.Max(0, ToeDepthM + InsideLevelM);

    public double LevelDifferenceM => Wave.WaterLevelM - InsideLevelM;

    /// <summary>ps. A pond above the sea earns no credit.</summary>
    public double HydrostaticKnM2 => Seawater.UnitWeightKnM3 * Math.Max(0, SeaHeightM - PondHeightM);

    public PressureProfile HydrostaticProfile =>
        new((0, HydrostaticKnM2), (Math.Min(PondHeightM, SeaHeightM), HydrostaticKnM2), (SeaHeightM, 0));

    /// <summary>Null after a rejection.</summary>
    public static Revetment? Read(InputReader inputs)
    {
        DesignWave? wave = DesignWave.Read(inputs);
        double reliefM = inputs.Get(Columns.ReliefWidth), toeDepthM = inputs.Get(Columns.LinerToeDepth, inputs.Get(Columns.Depth));
        double? chartBaseM = inputs.Get(Columns.StructureType) == RevetmentType.Composite ? ReadBaseDepthM(inputs, reliefM) : null;
        Cover cover = ReadCover(inputs, toeDepthM);
        return wave is null || inputs.HasErrors ? null : new Revetment
        {
            Wave = wave,
            WidthM = inputs.Get(Columns.Width),
            CaissonBaseDepthM = chartBaseM + wave.WaterLevelM,
            Opening = chartBaseM is { } baseM && reliefM > 0
                ? new ReliefOpening(
                    reliefM, inputs.Get(Columns.Width), wave.ChartDepthM - baseM, baseM + wave.WaterLevelM,
                    new Stone(inputs.Get(Columns.MoundPorosity), inputs.Get(Columns.MoundStoneSize)),
                    new Stone(inputs.Get(Columns.BackfillPorosity), inputs.Get(Columns.BackfillStoneSize)))
                : null,
            RisksImpulsivePressure = reliefM == 0 && inputs.Get(Columns.OvertoppingPrevented) == 0,
            ToeDepthM = toeDepthM,
            InsideLevelM = inputs.Get(Columns.InsideLevel),
            Cover = cover,
            Safety = new CoverSafety(
                inputs.Setting(Settings.SafetyFactor), inputs.Setting(Settings.PartialFactors), inputs.Setting(Settings.TargetIndex),
                inputs.Setting(Settings.ResistanceCov)),
        };
    }

    /// <summary>The resultant, normal to the liner, of the part of a profile that lies under the cover.</summary>
    public double ResultantKnM(PressureProfile profile) => profile.Below(Cover.HeightM).AreaKnM() / Degrees.Sin(Cover.LinerSlopeDeg);

    private static double? ReadBaseDepthM(InputReader inputs, double reliefM)
    {
        double depthM = inputs.Get(Columns.Depth);
        double? baseM = inputs.Optional(Columns.BaseDepth);
        string? expected = baseM is null ? $"{Columns.BaseDepth.Expected}, since the revetment is composite"
            : baseM > depthM ? Invariant($"at most {Columns.Depth}, {depthM} m")
            : baseM == depthM && reliefM > 0 ? Invariant($"less than {Columns.Depth}, {depthM} m, since a relief opening needs a mound")
            : null;
        if (expected is not null)
        {
            inputs.Reject(Columns.BaseDepth, expected);
        }

        return baseM;
    }

    private static Cover ReadCover(InputReader inputs, double toeDepthM)
    {
        double heightM = toeDepthM + inputs.Get(Columns.CoverTop);
        var cover = new Cover(
            heightM, inputs.Get(Columns.CoverTopWidth), inputs.Get(Columns.LinerSlope), inputs.Get(Columns.CoverSlope),
            inputs.Get(Columns.CoverFrictionAngle), inputs.Get(Columns.CoverUnitWeight), inputs.Get(Columns.CoverSubmergedUnitWeight),
            Math.Clamp(toeDepthM + inputs.Get(Columns.InsideLevel), 0, heightM));
        if (cover.BaseWidthM < NarrowestBaseM)
        {
            inputs.Reject(
                Columns.CoverTopWidth,
                Invariant($"more than {NarrowestBaseM - heightM * cover.Spread:0.###} m, so that the cover reaches the liner's toe"));
        }

        if (cover.SubmergedUnitWeightKnM3 > cover.UnitWeightKnM3)
        {
            inputs.Reject(Columns.CoverSubmergedUnitWeight, Invariant($"at most {Columns.CoverUnitWeight}, {cover.UnitWeightKnM3} kN/m³"));
        }

        return cover;
    }
}
