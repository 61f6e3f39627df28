using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The lowest clear-water peak at which a flow-dependent safety check fails, and that check. It is not in the handbook.</summary>
internal readonly record struct CriticalFlow(double PeakFlowM3S, CheckRule Check)
{
    private const int Steps = 20;
    private const int Halvings = 30;

    /// <summary>Steps up to a full spillway, since a check can fail and recover, then bisects the first failing step.</summary>
    public static CriticalFlow Of(CheckDam dam)
    {
        var trials = new Trials(dam);
        double brimfulM3S = dam.Spillway.CapacityM3S / (1 + dam.Torrent.SedimentRatio);
        double safeM3S = 0;
        for (int step = 0; step <= Steps; step++)
        {
            double flowM3S = brimfulM3S * step / Steps;
            if (trials.WorstFailure(flowM3S) is { } failure)
            {
                return step == 0 ? new CriticalFlow(0, failure) : Bisect(trials, safeM3S, new CriticalFlow(flowM3S, failure));
            }

            safeM3S = flowM3S;
        }

        return new CriticalFlow(brimfulM3S, DamCatalogue.Flood.CapacityCheck);
    }

    /// <summary>Its return period, geometric between the catchment's peaks and never extrapolated; null with fewer than two.</summary>
    public (double Years, string Bound)? ReturnPeriod(ImmutableArray<FloodPeak> peaks)
    {
        if (peaks.Length < 2)
        {
            return null;
        }

        if (PeakFlowM3S <= peaks[0].FlowM3S)
        {
            return (peaks[0].ReturnPeriodYears, "below");
        }

        for (int index = 1; index < peaks.Length; index++)
        {
            (FloodPeak lower, FloodPeak upper) = (peaks[index - 1], peaks[index]);
            if (PeakFlowM3S <= upper.FlowM3S)
            {
                double share = (PeakFlowM3S - lower.FlowM3S) / (upper.FlowM3S - lower.FlowM3S);
                return (lower.ReturnPeriodYears * Math.Pow(upper.ReturnPeriodYears / lower.ReturnPeriodYears, share), "within");
            }
        }

        return (peaks[^1].ReturnPeriodYears, "above");
    }

    private static CriticalFlow Bisect(Trials trials, double safeM3S, CriticalFlow failing)
    {
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middleM3S = (safeM3S + failing.PeakFlowM3S) / 2;
            if (trials.WorstFailure(middleM3S) is { } failure)
            {
                failing = new CriticalFlow(middleM3S, failure);
            }
            else
            {
                safeM3S = middleM3S;
            }
        }

        return failing;
    }

    /// <summary>The dam at one flow after another, without its as-designed depths and velocity.</summary>
    private sealed class Trials(CheckDam dam)
    {
        private readonly (FreeBody Body, CaseCatalogue Catalogue)[] cases = FlowCases(dam);
        private Flows flows;
        private CheckRule? worst;
        private double worstUtilisation;

        /// <summary>The failing check with the highest utilisation, the earlier on a tie; null if all pass.</summary>
        public CheckRule? WorstFailure(double peakFlowM3S)
        {
            (flows, worst) = (Flows.At(dam, peakFlowM3S, asDesigned: default, nearby: flows), null);
            foreach (ref readonly var each in cases.AsSpan())
            {
                Stability stability = each.Body.Under(flows);
                if (!stability.Passes)
                {
                    foreach (StabilityCheck check in Stability.Checks)
                    {
                        Consider(each.Catalogue[check], stability[check]);
                    }
                }
            }

            if (dam.Debris is { } debris)
            {
                ConsiderMembers(debris, flows.Surge);
            }

            return worst;
        }

        private static (FreeBody, CaseCatalogue)[] FlowCases(CheckDam dam) =>
        [
            .. from loadCase in LoadCase.Of(dam)
               where loadCase.Event != LoadEvent.Earthquake
               select (new FreeBody(dam, dam.Body, loadCase), DamCatalogue.Of(loadCase)),
        ];

        private void ConsiderMembers(Debris debris, in Surge surge)
        {
            if (dam.Column is { } column)
            {
                Consider(DamCatalogue.Column.Shear, column.Shear(surge));
                Consider(DamCatalogue.Column.Bending, column.Bending(column.LoadFrom(dam, debris, surge)));
            }

            WingLoad load = Wing.LoadFrom(debris, surge);
            Consider(DamCatalogue.Wing.Reinforcement, dam.Wing.Reinforcement(load));
            Consider(DamCatalogue.Wing.Bond, dam.Wing.Bond(load));
            Consider(DamCatalogue.Wing.Shear, dam.Wing.Shear(load));
        }

        private void Consider(CheckRule rule, Limit? limit)
        {
            if (limit is { Passes: false, Utilisation: var utilisation } && (worst is null || utilisation > worstUtilisation))
            {
                (worst, worstUtilisation) = (rule, utilisation);
            }
        }
    }
}
