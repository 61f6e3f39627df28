using BatchPipeline.Engineering.Waves;

namespace BatchPipeline.Engineering.Revetments;

/// <summary>The wave's pressure on the liner, in one of the three ways in which it gets there.</summary>
/// <param name="Case">The way, as it is exported.</param>
/// <param name="ToeKnM2">At the liner's toe.</param>
/// <param name="WaterlineKnM2">At the level of the sea.</param>
/// <param name="Profile">Over the height of the liner.</param>
internal sealed record LinerLoad(string Case, double ToeKnM2, double WaterlineKnM2, PressureProfile Profile)
{
    /// <summary>α3 and pu, under a caisson.</summary>
    public (double Alpha3, double PressureKnM2)? Uplift { get; private init; }

    public Relief? Relief { get; private init; }

    /// <summary>λ1 and ζ, behind a rubble mound.</summary>
    public (double Lambda1, double ReachM)? Damping { get; private init; }

    public static LinerLoad Of(Revetment revetment)
    {
        DesignWave wave = revetment.Wave;
        double seaM = revetment.SeaHeightM, standingKnM2 = Goda.Alpha1(wave.Linear) * Goda.HeadKnM2(wave.MaxHeightM, wave.CosAngle);
        if (revetment.CaissonBaseDepthM is not { } baseDepthM)
        {
            double lambda1 = Math.Exp(-4.9 * revetment.WidthM / wave.Linear.LengthM), pressure = lambda1 * standingKnM2;
            double reachM = Goda.ReachM(wave.MaxHeightM, wave.CosAngle, lambda1);
            return new("rubble_mound", pressure, pressure, new((0, pressure), (seaM, pressure), (seaM + reachM, 0)))
            {
                Damping = (lambda1, reachM),
            };
        }

        double alpha3 = Goda.Alpha3(wave.Linear, baseDepthM), uplift = alpha3 * standingKnM2;
        if (revetment.Opening?.Relieve(uplift, wave.PeriodS) is not { } relief)
        {
            // The backfill is sealed, so the uplift reaches all of the liner, above the sea too.
            return new("closed", uplift, uplift, new((0, uplift), (revetment.Cover.HeightM, uplift))) { Uplift = (alpha3, uplift) };
        }

        double toe = relief.ToeShare * uplift, opening = relief.OpeningShare * uplift;
        return new("relieved", toe, opening, new((0, toe), (seaM, opening), (seaM + opening / Seawater.UnitWeightKnM3, 0)))
        {
            Uplift = (alpha3, uplift),
            Relief = relief,
        };
    }
}
