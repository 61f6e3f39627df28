using BatchPipeline.Engineering.Breakwaters.Sliding;
using BatchPipeline.Engineering.Waves;

namespace BatchPipeline.Engineering.Breakwaters;

/// <summary>
/// A caisson under its design wave, and its static stability. Moments are about the heel, the harbour-side edge of the base.
/// </summary>
internal sealed class Section
{
    public const double RequiredFactor = 1.2;

    public Section(DesignWave wave, Caisson caisson, CaissonWeight weight, double friction)
    {
        (Wave, Caisson, Weight, Friction) = (wave, caisson, weight, friction);
        Loading = new WallLoading(caisson, wave.Linear, wave.WaterLevelM, wave.Shoaled.SeawardDepthM, wave.CosAngle);
        Load = Loading.Of(wave.MaxHeightM);

        (double p1, double p3, double p4) = (Load.SurfaceKnM2, Load.BaseKnM2, Load.CrestKnM2);
        (double below, double above) = (Loading.BaseDepthM, Load.WettedHeightM);
        HorizontalMomentKnmM = (2 * p1 + p3) * below * below / 6 + (p1 + p4) * below * above / 2 + (p1 + 2 * p4) * above * above / 6;
        UpliftMomentKnmM = Forces.UpliftKnM * (caisson.FootingLengthM + 2 * caisson.BodyWidthM / 3);
    }

    public DesignWave Wave { get; }

    public Caisson Caisson { get; }

    public CaissonWeight Weight { get; }

    /// <summary>μ.</summary>
    public double Friction { get; }

    public WallLoading Loading { get; }

    /// <summary>The pressures of Hmax.</summary>
    public WaveLoad Load { get; }

    public WaveForces Forces => Load.Forces;

    public PulseDurations Durations => PulseDurations.Of(Wave.MaxHeightM, Wave.Linear.DepthM, Wave.PeriodS, Load.BreakingCoefficient);

    /// <summary>p2, which acts on the mound and not on the wall.</summary>
    public double BedPressureKnM2 => Load.SurfaceKnM2 * Wave.Linear.Sech;

    /// <summary>MP.</summary>
    public double HorizontalMomentKnmM { get; }

    /// <summary>MU.</summary>
    public double UpliftMomentKnmM { get; }

    /// <summary>PB.</summary>
    public double BuoyancyKnM => Caisson.BuoyancyKnM(Wave.WaterLevelM);

    /// <summary>W′ = W − PB.</summary>
    public double SubmergedWeightKnM => Weight.TotalKnM - BuoyancyKnM;

    /// <summary>V = W′ − U.</summary>
    public double VerticalForceKnM => SubmergedWeightKnM - Forces.UpliftKnM;

    /// <summary>W′ B/2 − MU.</summary>
    public double RestoringMomentKnmM => SubmergedWeightKnM * Caisson.WidthM / 2 - UpliftMomentKnmM;

    /// <summary>NILIM Technical Note 95, eq. 1.</summary>
    public double SlidingFactor => Friction * VerticalForceKnM / Forces.HorizontalKnM;

    public double OverturningFactor => RestoringMomentKnmM / HorizontalMomentKnmM;

    /// <summary>The whole width that gives a sliding factor of 1.2; null if widening adds more uplift than weight.</summary>
    public double? SlidingWidthM => BodyWeightKnM2 > MeanUpliftKnM2
        ? WithFootings((RequiredFactor * Forces.HorizontalKnM / Friction - FootingWeightKnM) / (BodyWeightKnM2 - MeanUpliftKnM2))
        : null;

    /// <summary>The whole width that gives an overturning factor of 1.2; null if widening adds more to the uplift's moment.</summary>
    public double? OverturningWidthM
    {
        get
        {
            double a = BodyWeightKnM2 / 2 - 2 * MeanUpliftKnM2 / 3;
            double b = FootingWeightKnM / 2 + (BodyWeightKnM2 - MeanUpliftKnM2) * Caisson.FootingLengthM;
            double c = FootingWeightKnM * Caisson.FootingLengthM - RequiredFactor * HorizontalMomentKnmM;
            return a > 0 ? WithFootings(c >= 0 ? 0 : -2 * c / (b + Math.Sqrt(b * b - 4 * a * c))) : null;
        }
    }

    public double? MinimumWidthM =>
        (SlidingWidthM, OverturningWidthM) is ({ } sliding, { } overturning) ? Math.Max(sliding, overturning) : null;

    // w, w0 and u of the minimum widths: the submerged weights of a metre of body and of the footings, and the uplift on that metre.
    private double BodyWeightKnM2 =>
        (Weight.TotalKnM - Weight.FootingsKnM) / Caisson.BodyWidthM - Seawater.UnitWeightKnM3 * Loading.BaseDepthM;

    private double FootingWeightKnM => Weight.FootingsKnM - Seawater.UnitWeightKnM3 * Caisson.FootingAreaM2;

    private double MeanUpliftKnM2 => Load.ToeUpliftKnM2 / 2;

    private double WithFootings(double bodyWidthM) => Math.Max(0, bodyWidthM) + 2 * Caisson.FootingLengthM;
}
