using BatchPipeline.Tests.Brokers;

[assembly: AssemblyFixture(typeof(BrokerFixture))]

namespace BatchPipeline.Tests.Brokers;

/// <summary>The one way for a test to get a broker. Most share a node, each under a queue prefix of its own.</summary>
public sealed class BrokerFixture : IAsyncDisposable
{
    private readonly Lazy<Task<BrokerNode?>> shared = new(() => BrokerNode.TryStartAsync(NodeSetup.Plain));

    public async ValueTask DisposeAsync()
    {
        if (shared.IsValueCreated && await shared.Value is { } node)
        {
            await node.DisposeAsync();
        }
    }

    /// <summary>A node for one test, which may kill it or set it up in its own way.</summary>
    internal static async Task<BrokerNode> OwnNodeAsync(NodeSetup setup) => OrSkip(await BrokerNode.TryStartAsync(setup));

    /// <summary>A workspace whose processes all use the node, with small batches and short time-outs.</summary>
    internal static Workspace WorkspaceOn(BrokerNode node) => new()
    {
        Variables =
        {
            ["BATCHPIPELINE_BROKER"] = node.Url,
            ["BATCHPIPELINE_QUEUE_PREFIX"] = $"test-{Guid.NewGuid():N}",
            ["BATCHPIPELINE_BATCH_SUBJECTS"] = "8",
            ["BATCHPIPELINE_HEARTBEAT_SECONDS"] = "0.5",
            ["BATCHPIPELINE_LOST_AFTER_SECONDS"] = "5",
        },
    };

    internal async Task<Workspace> WorkspaceAsync() => WorkspaceOn(OrSkip(await shared.Value));

    private static BrokerNode OrSkip(BrokerNode? node)
    {
        Assert.SkipWhen(node is null, BrokerNode.HowToGetOne);
        return node;
    }
}
