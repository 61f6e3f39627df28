namespace BatchPipeline.Engineering.Breakwaters.Sliding;

/// <summary>What one wave above the design wave does, with everything else at its design value. Distances are not capped.</summary>
internal sealed record Overload(double PulseS, double SineFactor, double SlidingM, double ModelAM, double ModelBM, SlidingModel Model)
{
    public static Overload Of(Section section, double overloadFactor)
    {
        double heightM = overloadFactor * section.Wave.MaxHeightM, periodS = section.Wave.PeriodS;
        WaveLoad load = section.Loading.Of(heightM);
        (double standingKnM, double peakKnM, double upliftKnM) = load.Forces;
        var durations = PulseDurations.Of(heightM, section.Wave.Linear.DepthM, periodS, load.BreakingCoefficient);
        double lostGripKnM = section.Friction * upliftKnM, resistanceKnM = section.Friction * section.SubmergedWeightKnM;
        double gripKnM = resistanceKnM - lostGripKnM;
        double massTM = section.Caisson.MovingMassTM(section.Weight.TotalKnM, section.Wave.WaterLevelM);
        double triangleKnM = SimplifiedSliding.SineToTriangle(standingKnM, gripKnM) * (standingKnM + lostGripKnM);
        var wave = new WavePush(standingKnM, peakKnM, lostGripKnM, durations.PulseS, periodS);
        return new Overload(
            durations.PulseS,
            ExactSliding.SineFactor(wave),
            ExactSliding.DistanceM(wave, resistanceKnM, massTM),
            SimplifiedSliding.DistanceM(peakKnM + lostGripKnM, resistanceKnM, massTM, durations.PulseS),
            SimplifiedSliding.DistanceM(triangleKnM, resistanceKnM, massTM, durations.StandingS),
            SimplifiedSliding.Choose(standingKnM, gripKnM));
    }
}
