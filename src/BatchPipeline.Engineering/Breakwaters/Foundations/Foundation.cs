using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using Columns = BatchPipeline.Engineering.Breakwaters.BreakwaterColumns;

namespace BatchPipeline.Engineering.Breakwaters.Foundations;

/// <summary>A base reaction, and as much as the row tells of the ground that takes it.</summary>
internal sealed record Foundation
{
    public required BaseReaction Reaction { get; init; }

    public required double AllowableToePressureKnM2 { get; init; }

    /// <summary>Null where the caisson stands on the sea bed.</summary>
    public required Mound? Mound { get; init; }

    public required SeabedSoil? Soil { get; init; }

    /// <summary>The sea bed; null if it is rock, or if a column is missing.</summary>
    public required Layer? Seabed { get; init; }

    /// <summary>The mound with the strength that Bishop's method gives it; null without a mound, or if that check lacks a column.</summary>
    public required Layer? Rubble { get; init; }

    public required ImmutableArray<Column> MissingOfMound { get; init; }

    public required ImmutableArray<Column> MissingOfSeabed { get; init; }

    /// <summary>The single layer that takes the inclined load: the mound, or else a sand bed.</summary>
    public Layer? BearingLayer =>
        Mound is { } mound ? new Layer(mound.UnitWeightKnM3, mound.FrictionAngleDeg) : Soil == SeabedSoil.Sand ? Seabed : null;

    public static Foundation Read(InputReader inputs, BaseReaction reaction)
    {
        Mound? mound = ReadMound(inputs);
        SeabedSoil? soil = inputs.Has(Columns.Soil) ? inputs.Get(Columns.Soil) : null;
        Column? needed = soil switch
        {
            null => Columns.Soil,
            SeabedSoil.Sand => Columns.SeabedFrictionAngle,
            SeabedSoil.Clay => Columns.SeabedCohesion,
            _ => null,
        };
        Column? missing = needed is null || inputs.Has(needed) ? null : needed;
        return new Foundation
        {
            Reaction = reaction,
            AllowableToePressureKnM2 = inputs.Get(Columns.AllowableToePressure),
            Mound = mound,
            Soil = soil,
            Seabed = missing is null ? ReadSeabed(inputs, soil) : null,
            Rubble = mound is { Rear: not null } && missing is null
                ? new Layer(mound.UnitWeightKnM3, inputs.Get(Columns.BishopFrictionAngle), inputs.Get(Columns.BishopCohesion))
                : null,
            MissingOfMound = mound is { Rear: null } ? [Columns.RearBermWidth] : [],
            MissingOfSeabed = missing is null ? [] : [missing],
        };
    }

    private static Mound? ReadMound(InputReader inputs)
    {
        double thicknessM = inputs.Get(Columns.Depth) - inputs.Get(Columns.BaseDepth);
        return thicknessM > 0
            ? new Mound(
                thicknessM, inputs.Get(Columns.MoundUnitWeight), inputs.Get(Columns.MoundFrictionAngle),
                inputs.Optional(Columns.RearBermWidth) is { } bermM ? new RearSlope(bermM, inputs.Get(Columns.MoundSlope)) : null)
            : null;
    }

    private static Layer? ReadSeabed(InputReader inputs, SeabedSoil? soil) => soil switch
    {
        SeabedSoil.Sand => new Layer(inputs.Get(Columns.SeabedUnitWeight, 10), inputs.Get(Columns.SeabedFrictionAngle)),
        SeabedSoil.Clay => new Layer(
            inputs.Get(Columns.SeabedUnitWeight, 6), 0, inputs.Get(Columns.SeabedCohesion), inputs.Get(Columns.CohesionGradient)),
        _ => null,
    };
}
