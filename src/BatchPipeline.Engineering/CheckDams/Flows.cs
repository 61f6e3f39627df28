namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The flood and the debris flow that one clear-water peak brings to the dam.</summary>
/// <param name="Flood">The flood.</param>
/// <param name="Surge">The debris flow; all zeros where none reaches the dam.</param>
internal readonly record struct Flows(Flood Flood, Surge Surge)
{
    /// <summary>Routes a peak through the spillway. The depths of <paramref name="nearby"/> only start the solver off.</summary>
    public static Flows At(CheckDam dam, double peakFlowM3S, in DesignFigures asDesigned, in Flows nearby = default)
    {
        Spillway spillway = dam.Spillway;
        double designFlowM3S = (1 + dam.Torrent.SedimentRatio) * peakFlowM3S; // eq. 3-24
        double depthM = spillway.OverflowDepthM(designFlowM3S, nearby.Flood.DepthM);
        double loadDepthM = asDesigned.OverflowDepthM ?? depthM;
        double criticalDepthM = spillway.CriticalDepthM(spillway.WeirFlowM3S(loadDepthM), nearby.Flood.CriticalDepthM);
        return new Flows(
            new Flood(designFlowM3S, depthM, loadDepthM, criticalDepthM),
            dam.Debris?.SurgeAt(spillway, peakFlowM3S, asDesigned, nearby.Surge.DepthM) ?? default);
    }
}

/// <summary>A flood over the spillway.</summary>
/// <param name="DesignFlowM3S">Qd, sediment included.</param>
/// <param name="DepthM">h.</param>
/// <param name="LoadDepthM">hL, which the load cases use.</param>
/// <param name="CriticalDepthM">hc, at the crest's upstream edge.</param>
internal readonly record struct Flood(double DesignFlowM3S, double DepthM, double LoadDepthM, double CriticalDepthM)
{
    /// <summary>hk, where the nappe leaves the crest (table 4-5).</summary>
    public double BrinkDepthM => 0.715 * CriticalDepthM;
}

/// <summary>A debris flow as it strikes the dam.</summary>
/// <param name="FlowM3S">QD.</param>
/// <param name="DepthM">hD.</param>
/// <param name="VelocityMS">U.</param>
/// <param name="BoulderVelocityMS">Ub.</param>
/// <param name="FluidForceTM">Pf.</param>
/// <param name="BoulderForceT">Pd.</param>
internal readonly record struct Surge(
    double FlowM3S, double DepthM, double VelocityMS, double BoulderVelocityMS, double FluidForceTM, double BoulderForceT);
