using BatchPipeline.Pipeline.Contracts;
using BatchPipeline.Tests.Brokers;
using MassTransit;

namespace BatchPipeline.Tests.Cluster;

public sealed class MessageFaultTests(BrokerFixture brokers)
{
    private static readonly byte[][] ForeignMessages =
    [
        "not JSON"u8.ToArray(),
        "{}"u8.ToArray(),
        Impostor.Envelope("urn:message:Billing:SendInvoice", new { Amount = 3 }),
        Impostor.Envelope("urn:message:BatchPipeline.Pipeline.Contracts:AssessBatchV2", new { Batch = 1 }),
        Impostor.Envelope(MessageUrn.ForTypeString<AssessBatch>(), new { Batch = 1 }),
        Impostor.Envelope(MessageUrn.ForTypeString<BatchAssessed>(), new { Batch = "one" }),
    ];

    [Fact]
    public async Task Results_that_come_twice_late_and_out_of_order_change_nothing()
    {
        using var workspace = await brokers.WorkspaceAsync();
        await using var impostor = await Impostor.JoinAsync(workspace);
        var run = workspace.Start("run", Basin.Folder, "--json");

        List<BatchAssessed> earlier = [];
        while (await impostor.NextOrdersAsync(run) is [_, ..] orders)
        {
            List<BatchAssessed> replies = [.. orders.Select(Impostor.Compute).Reverse()];
            foreach (BatchAssessed reply in replies.SelectMany(reply => new[] { reply, reply }).Concat(earlier))
            {
                await impostor.ReplyAsync(reply);
            }

            earlier = replies;
        }

        Assert.Equal(Basin.Subjects, (await run.EndAsync()).Expect().Json.GetProperty("computed").GetInt32());
        await Basin.AssertUndisturbedAsync(workspace);
    }

    [Fact]
    public async Task Batches_that_are_lost_outright_are_sent_again()
    {
        using var workspace = await brokers.WorkspaceAsync();
        await using var impostor = await Impostor.JoinAsync(workspace);
        var run = workspace.Start("run", Basin.Folder);

        Assert.NotEmpty(await impostor.NextOrdersAsync(run));
        workspace.Start("worker");

        Assert.Contains("neither in the queue nor with a worker", (await run.EndAsync()).Expect().Error);
        await Basin.AssertUndisturbedAsync(workspace);
    }

    [Fact]
    public async Task Foreign_and_garbled_messages_stop_neither_a_worker_nor_a_run()
    {
        using var workspace = await brokers.WorkspaceAsync();
        await using var impostor = await Impostor.JoinAsync(workspace);
        var run = workspace.Start("run", Basin.Folder);
        List<AssessBatch> orders = await impostor.NextOrdersAsync(run);

        foreach (byte[] message in ForeignMessages)
        {
            await impostor.OrderAsync(message);
            await impostor.ReplyAsync(orders[0].RunKey, message);
        }

        foreach (BatchAssessed reply in orders.Select(Impostor.Compute))
        {
            reply.Payload[^9] ^= 1;
            await impostor.ReplyAsync(reply);
        }

        var worker = workspace.Start("worker");

        Assert.Contains("its results could not be read", (await run.EndAsync()).Expect().Error);
        await Basin.AssertUndisturbedAsync(workspace);
        await worker.SignalAsync("TERM");
        (await worker.EndAsync()).Expect();
    }
}
