using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Waves;
using static System.FormattableString;
using Columns = BatchPipeline.Engineering.Breakwaters.BreakwaterColumns;

namespace BatchPipeline.Engineering.Breakwaters;

/// <summary>Reads a caisson, its weight and its design wave, and applies the rules between their cells.</summary>
internal static class SectionReader
{
    private const double BodyWidthToleranceM = 0.05;

    // So that a limit which the typed decimals meet exactly is not missed in binary.
    private const double Slack = 1e-9;

    /// <summary>Null after a rejection.</summary>
    public static Section? Read(InputReader inputs)
    {
        DesignWave? wave = DesignWave.Read(inputs);
        Caisson? caisson = ReadCaisson(inputs);
        CaissonWeight? weight = ReadWeight(inputs, caisson);
        return wave is null || caisson is null || weight is null ? null : new Section(wave, caisson, weight, inputs.Get(Columns.Friction));
    }

    private static Caisson? ReadCaisson(InputReader inputs)
    {
        double depthM = inputs.Get(Columns.Depth), baseDepthM = inputs.Get(Columns.BaseDepth);
        var caisson = new Caisson(
            inputs.Get(Columns.Width), inputs.Get(Columns.FootingLength), inputs.Get(Columns.FootingThickness), baseDepthM,
            Math.Min(inputs.Get(Columns.MoundDepth, baseDepthM), baseDepthM), inputs.Get(Columns.CrestHeight),
            inputs.Get(Columns.BermWidth), inputs.Get(Columns.BlockCovered) == 1);

        bool isTooDeep = baseDepthM > depthM, isTooNarrow = caisson.BodyWidthM < 1 - Slack;
        if (isTooDeep)
        {
            inputs.Reject(Columns.BaseDepth, Invariant($"at most {Columns.Depth}, {depthM} m"));
        }

        if (isTooNarrow)
        {
            inputs.Reject(
                Columns.Width, Invariant($"at least {1 + 2 * caisson.FootingLengthM:0.###} m: the two footings and a body of 1 m"));
        }
        else if (inputs.Optional(Columns.BodyWidth) is { } statedM && Math.Abs(statedM - caisson.BodyWidthM) > BodyWidthToleranceM + Slack)
        {
            inputs.Reject(Columns.BodyWidth, Invariant($"{Columns.Width} less the two footings, {caisson.BodyWidthM:0.###} m"));
        }

        return isTooDeep || isTooNarrow ? null : caisson;
    }

    private static CaissonWeight? ReadWeight(InputReader inputs, Caisson? caisson)
    {
        NumberColumn? source = Array.Find([Columns.Weight, Columns.CaissonVolume, Columns.ConcretePercent], inputs.Has);
        if (source is null)
        {
            inputs.Reject(Columns.Weight, $"a weight: here, or by {Columns.CaissonVolume} or {Columns.ConcretePercent}");
        }

        if (RejectImpossibleBody(inputs) || source is null || caisson is null)
        {
            return null;
        }

        double footingsKnM = caisson.FootingAreaM2 > 0 ? caisson.FootingAreaM2 * inputs.Get(Columns.ReinforcedUnitWeight) : 0;
        CaissonWeight weight = source == Columns.Weight ? new("given", inputs.Get(source), footingsKnM, CaissonWeight.OfWhole)
            : source == Columns.CaissonVolume ? FromVolumes(inputs, footingsKnM)
            : FromPercentages(inputs, caisson, footingsKnM);

        double buoyancyKnM = caisson.BuoyancyKnM(inputs.Get(Columns.Tide) + inputs.Setting(SeaSettings.SeaLevelRise));
        if (weight.TotalKnM <= Math.Max(buoyancyKnM, footingsKnM))
        {
            (string limit, double limitKnM) = buoyancyKnM >= footingsKnM ? ("buoyancy", buoyancyKnM) : ("footings' weight", footingsKnM);
            inputs.Reject(source, Invariant($"a weight above the {limit} of {limitKnM:0.#} kN/m; it comes to {weight.TotalKnM:0.#} kN/m"));
            return null;
        }

        return weight;
    }

    private static CaissonWeight FromVolumes(InputReader inputs, double footingsKnM) => CaissonWeight.OfParts(
        "volumes",
        inputs.Get(Columns.ReinforcedUnitWeight) * inputs.Get(Columns.CaissonVolume),
        inputs.Get(Columns.PlainUnitWeight)
            * (inputs.Get(Columns.LidVolume) + inputs.Get(Columns.SuperstructureVolume) + inputs.Get(Columns.BallastVolume)),
        inputs.Get(Columns.FillUnitWeight) * inputs.Get(Columns.FillVolume),
        footingsKnM);

    private static CaissonWeight FromPercentages(InputReader inputs, Caisson caisson, double footingsKnM)
    {
        double concrete = inputs.Get(Columns.ConcretePercent), fill = inputs.Get(Columns.FillPercent, 100 - concrete);
        double topM = Math.Min(inputs.Get(Columns.Tide) + inputs.Get(Columns.CaissonTop), caisson.CrestHeightM);
        double areaM2 = caisson.BodyWidthM * (caisson.BaseDepthM + topM);
        return CaissonWeight.OfParts(
            "percentages",
            inputs.Get(Columns.ReinforcedUnitWeight) * areaM2 * concrete / 100 + footingsKnM,
            inputs.Get(Columns.PlainUnitWeight) * caisson.BodyWidthM * (caisson.CrestHeightM - topM),
            inputs.Get(Columns.FillUnitWeight) * areaM2 * fill / 100,
            footingsKnM);
    }

    /// <summary>Rejects percentages and a top that no caisson can have, even where the weight comes from other columns.</summary>
    private static bool RejectImpossibleBody(InputReader inputs)
    {
        double? concrete = inputs.Optional(Columns.ConcretePercent);
        double baseAboveTideM = -inputs.Get(Columns.BaseDepth) - inputs.Get(Columns.Tide);
        bool isOverfull = concrete + inputs.Optional(Columns.FillPercent) > 100.001 + Slack;
        bool hasNoHeight = inputs.Optional(Columns.CaissonTop) <= baseAboveTideM + Slack;
        if (isOverfull)
        {
            inputs.Reject(Columns.FillPercent, Invariant($"at most {100 - concrete:0.###} %, which is what the concrete leaves"));
        }

        if (hasNoHeight)
        {
            inputs.Reject(Columns.CaissonTop, Invariant($"more than {baseAboveTideM:0.###} m, the level of the base"));
        }

        return isOverfull || hasNoHeight;
    }
}
