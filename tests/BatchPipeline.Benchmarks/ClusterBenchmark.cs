using System.Diagnostics;
using BatchPipeline.Tests;

namespace BatchPipeline.Benchmarks;

/// <summary>Worker processes of one thread each, on a private RabbitMQ node on this machine.</summary>
internal sealed class ClusterBenchmark : IBenchmark
{
    private const double LeastSpeedUp = 1.7;
    private const int Subjects = 122_500;

    public string Name => "cluster";

    public IReadOnlyList<Measurement> Run()
    {
        using var folder = new ScratchFolder();
        string broker = Node("start", folder.PathOf("node"), "0");
        List<Process> workers = [];
        Usage RunOf(string survey, params string[] options) =>
            Usage.OfProduct(["run", survey, "--broker", broker, "--db", folder.PathOf($"{Guid.NewGuid()}.db"), .. options]);
        Usage SimulateWithOneMoreWorker()
        {
            workers.Add(StartWorker(broker));
            RunOf(NilimCases.Folder, "--set", "trials=100000"); // until the worker has joined, and its code is compiled
            return RunOf(NilimCases.Folder, "--set", "trials=3000000");
        }

        double WorkersCpuS() => workers.Sum(worker => Process.GetProcessById(worker.Id).TotalProcessorTime.TotalSeconds);
        try
        {
            Usage one = SimulateWithOneMoreWorker();
            double beforeTwoS = WorkersCpuS();
            Usage two = SimulateWithOneMoreWorker();
            double beforeDamsS = WorkersCpuS();
            new InventedSurvey(100_000).WriteTo(folder.PathOf("survey"));
            Usage coordinator = RunOf(folder.PathOf("survey"));
            double damsS = WorkersCpuS() - beforeDamsS;
            return
            [
                new("76 sections × 3,000,000 storms, two workers", beforeDamsS - beforeTwoS,
                    $"{LeastSpeedUp} times as fast as one", one.WallS >= LeastSpeedUp * two.WallS)
                {
                    Note = $"One worker takes {one.WallS:F1} s and two take {two.WallS:F1} s: {one.WallS / two.WallS:F2} times as fast.",
                },
                new("the coordinator's part of 100,000 dams", coordinator.CpuS, Target: "", IsMet: true)
                {
                    Peer = ("the workers' part", damsS),
                    Note = $"The coordinator takes {1e6 * coordinator.CpuS / Subjects:F0} µs a subject, "
                        + $"and the workers {1e6 * damsS / Subjects:F0} µs.",
                },
            ];
        }
        finally
        {
            workers.ForEach(worker => worker.Kill());
            Node("kill", folder.PathOf("node"));
        }
    }

    private static string Node(params string[] arguments) =>
        Peer.Run("bash", [Repository.PathOf("tests", "tools", "rabbitmq-node"), .. arguments], "rabbitmq-server").Trim();

    private static Process StartWorker(string broker) => Process.Start(
        new ProcessStartInfo("dotnet", [Usage.Product, "worker", "--workers", "1", "--broker", broker])
        {
            Environment = { ["BATCHPIPELINE_Logging__LogLevel__Default"] = "Warning" },
        })!;
}
