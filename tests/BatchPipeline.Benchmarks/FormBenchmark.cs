using BatchPipeline.Engineering.Breakwaters;
using BatchPipeline.Engineering.Breakwaters.Sliding;
using BatchPipeline.Engineering.Reliability;

namespace BatchPipeline.Benchmarks;

/// <summary>Every reliability index of the 76 cases, beside OpenTURNS: sliding, overturning and, without blocks, models A and B.</summary>
internal sealed class FormBenchmark : IBenchmark
{
    private const double LeastRatio = 5;
    private const double Tolerance = 1e-5;

    public string Name => "form";

    public IReadOnlyList<Measurement> Run()
    {
        List<Breakwater> cases = NilimCases.Read();
        var peer = Peer.AskPython<Answer>("form.py", "openturns", cases.ConvertAll(Describe));
        (double ourS, List<double?> ours) = Cpu.Of(() => cases.SelectMany(LimitStates).Select(Form.Index).ToList());

        double difference = ours.Zip(peer.Indices, (our, their) =>
            Math.Abs(our - Math.Clamp(their, -Form.IndexLimit, Form.IndexLimit) ?? double.PositiveInfinity) / Math.Abs(their)).Max();
        return
        [
            Measurement.Beside(
                $"{ours.Count} reliability indices", ourS, ($"OpenTURNS {peer.Version}", peer.CpuS), LeastRatio,
                agrees: ours.Count == peer.Indices.Length && difference <= Tolerance,
                $"The indices differ by at most {difference:0.0e0} of their value. OpenTURNS is timed in its solver alone "
                + "(Abdo-Rackwitz, on symbolic functions with exact gradients), without building the problems."),
        ];
    }

    private static IEnumerable<ILimitState> LimitStates(Breakwater each) =>
    [
        ForceBalance.Sliding(each.Section, each.Uncertainties),
        ForceBalance.Overturning(each.Section, each.Uncertainties),
        .. from model in Enum.GetValues<SlidingModel>() where !each.Section.Caisson.IsBlockCovered select each.Level1(model),
    ];

    private static object Describe(Breakwater each)
    {
        Section section = each.Section;
        return new
        {
            section.Caisson,
            section.Forces,
            section.Friction,
            section.Durations,
            section.Wave.TideM,
            section.Wave.Beach.IsSteep,
            WeightKnM = section.Weight.TotalKnM,
            MomentKnmM = section.HorizontalMomentKnmM + section.UpliftMomentKnmM,
            each.Uncertainties,
            each.Plan.AllowableM,
        };
    }

    private sealed record Answer(string Version, double CpuS, double[] Indices);
}
