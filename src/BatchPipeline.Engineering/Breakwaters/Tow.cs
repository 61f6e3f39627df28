using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Waves;
using Columns = BatchPipeline.Engineering.Breakwaters.BreakwaterColumns;

namespace BatchPipeline.Engineering.Breakwaters;

/// <summary>A caisson afloat, as a box without its footings.</summary>
/// <param name="BeamM">b.</param>
/// <param name="LengthM">Lc.</param>
/// <param name="WeightKn">Wt.</param>
/// <param name="GravityHeightM">KG, above the keel.</param>
/// <param name="GyrationRadiusM">K, if known.</param>
/// <param name="WavePeriodS">Tt, if known.</param>
internal sealed record Tow(
    double BeamM, double LengthM, double WeightKn, double GravityHeightM, double? GyrationRadiusM, double? WavePeriodS)
{
    public double DraftM => WeightKn / (Seawater.UnitWeightKnM3 * BeamM * LengthM);

    /// <summary>GM = b²/(12 Dr) + Dr/2 − KG.</summary>
    public double MetacentricHeightM => BeamM * BeamM / (12 * DraftM) + DraftM / 2 - GravityHeightM;

    public double RequiredMetacentricHeightM => 0.05 * DraftM;

    /// <summary>2π K/√(g GM); null without K, or if the caisson does not right itself.</summary>
    public double? RollPeriodS =>
        MetacentricHeightM > 0 ? Math.Tau * GyrationRadiusM / Math.Sqrt(Seawater.GravityMS2 * MetacentricHeightM) : null;

    public bool Resonates => RollPeriodS / WavePeriodS is >= 0.8 and <= 1.25;

    /// <summary>The tow; or the columns that it lacks; or neither, if the row does not speak of one.</summary>
    public static (Tow? Tow, ImmutableArray<Column> Missing) Read(InputReader inputs, Caisson caisson)
    {
        if (!inputs.Has(Columns.TowWeight) && !inputs.Has(Columns.TowGravityHeight))
        {
            return (null, []);
        }

        ImmutableArray<Column> missing = ImmutableArray.Create<Column>(Columns.CaissonLength, Columns.TowWeight, Columns.TowGravityHeight)
            .RemoveAll(inputs.Has);
        Tow? tow = missing.IsEmpty
            ? new Tow(
                caisson.BodyWidthM, inputs.Get(Columns.CaissonLength), inputs.Get(Columns.TowWeight), inputs.Get(Columns.TowGravityHeight),
                inputs.Optional(Columns.TowGyrationRadius), inputs.Optional(Columns.TowWavePeriod))
            : null;
        return (tow, missing);
    }
}
