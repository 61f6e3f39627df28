using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>One check dam with every default applied. Units are metres and tonnes-force; clear water weighs 1 t/m³.</summary>
/// <remarks>
/// Throughout this folder, "the handbook" and bare equation, table and section numbers are those of the Soil and Water Conservation
/// Bureau's 透過性防砂壩 (Permeable-type Dam).
/// </remarks>
internal sealed record CheckDam
{
    public const double GravityMS2 = 9.81;

    /// <summary>The row as entered, for the checks that are made only on a dimension that was surveyed.</summary>
    public required Row Cells { get; init; }

    public required DamType Type { get; init; }

    public required DamBody Body { get; init; }

    public required Spillway Spillway { get; init; }

    public required Torrent Torrent { get; init; }

    public required Deposit Deposit { get; init; }

    public required Foundation Foundation { get; init; }

    public required Earthquake Earthquake { get; init; }

    public required double RequiredOverturningFactor { get; init; }

    public required double RequiredSlidingFactor { get; init; }

    /// <summary>Null where no debris flow reaches the dam.</summary>
    public required Debris? Debris { get; init; }

    /// <summary>Null unless this is a comb dam with debris flows and columns of known width.</summary>
    public required CombColumn? Column { get; init; }

    public required Wing Wing { get; init; }

    public required DesignFigures AsDesigned { get; init; }

    /// <summary>Whether this is a grid dam with another below it.</summary>
    public required bool IsInSeries { get; init; }

    /// <summary>Null where the survey does not say.</summary>
    public required ProtectionType? Protection { get; init; }

    /// <summary>The fall along the apron; 0 without one.</summary>
    public required double ApronDropM { get; init; }
}

/// <summary>The spillway section. Its x runs upstream from the toe (the slab's tip, if any), and its y up from the base.</summary>
internal sealed record DamBody(double HeightM, double CrestWidthM, double DownstreamSlope, double UpstreamSlope)
{
    public required double ClosureRatio { get; init; }

    /// <summary>Whether the survey tells nothing of the openings' area, so that the dam is weighed as solid.</summary>
    public bool IsClosureAssumed { get; init; }

    public required double UnitWeightTM3 { get; init; }

    public required double StrengthKgfCm2 { get; init; }

    public required double SlabLengthM { get; init; }

    public required double SlabThicknessM { get; init; }

    /// <summary>x1, the crest's downstream edge.</summary>
    public double CrestStartM => SlabLengthM + DownstreamSlope * HeightM;

    public double CrestEndM => CrestStartM + CrestWidthM;

    public double UpstreamRunM => UpstreamSlope * HeightM;

    /// <summary>L, from toe to heel.</summary>
    public double BaseWidthM => CrestEndM + UpstreamRunM;

    public double DownstreamWedgeTM => WeightOf(DownstreamSlope * HeightM * HeightM / 2);

    public double CoreTM => WeightOf(CrestWidthM * HeightM);

    public double UpstreamWedgeTM => WeightOf(UpstreamRunM * HeightM / 2);

    /// <summary>The slab has no openings, so the closure ratio does not lighten it.</summary>
    public double SlabTM => UnitWeightTM3 * SlabLengthM * SlabThicknessM;

    public double WeightTM => DownstreamWedgeTM + CoreTM + UpstreamWedgeTM + SlabTM;

    // Eq. 3-39
    private double WeightOf(double areaM2) => ClosureRatio * UnitWeightTM3 * areaM2;
}

/// <summary>The torrent at the dam.</summary>
/// <param name="PeakFlowM3S">Qp, of clear water.</param>
/// <param name="SedimentRatio">α.</param>
/// <param name="BedSlope">S0.</param>
/// <param name="WaterUnitWeightTM3">γw, of muddy water.</param>
/// <param name="Peaks">The catchment's peaks by rising return period; empty without a catchment.</param>
internal sealed record Torrent(
    double PeakFlowM3S, double SedimentRatio, Angle BedSlope, double WaterUnitWeightTM3, ImmutableArray<FloodPeak> Peaks);

internal readonly record struct FloodPeak(double ReturnPeriodYears, double FlowM3S);

/// <summary>The ground and the base's hold on it. The uplift coefficient and tailwater are 0 where uplift is left out.</summary>
internal sealed record Foundation(
    FoundationType Type, double Friction, double AllowableBearingTM2, double UpliftCoefficient, double TailwaterDepthM)
{
    public required double DepthM { get; init; }

    public required double KeyDepthM { get; init; }

    public bool HasKey => KeyDepthM > 0;

    /// <summary>Pp = Kp (γ' + 1) (Nb + hp)² / 2 at a shear key, with a friction angle of atan μ (eqs. 3-59, 3-84).</summary>
    public double PassiveResistanceTM(Deposit deposit)
    {
        double rootKp = Friction + Math.Sqrt(1 + Friction * Friction); // tan(45° + atan(μ) / 2)
        double depthM = DepthM + KeyDepthM;
        return HasKey ? rootKp * rootKp * (deposit.SubmergedUnitWeightTM3 + 1) * depthM * depthM / 2 : 0;
    }
}

/// <summary>Figures from the design report, which replace the computed ones. They describe one flow only.</summary>
internal readonly record struct DesignFigures(double? OverflowDepthM, double? DebrisDepthM, double? DebrisVelocityMS);
