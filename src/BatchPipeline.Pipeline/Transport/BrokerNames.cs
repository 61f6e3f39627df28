namespace BatchPipeline.Pipeline.Transport;

/// <summary>The queues and exchanges of one cluster. Their names hold a version, since a queue's arguments can never change.</summary>
internal sealed record BrokerNames(string Prefix = BrokerNames.DefaultPrefix)
{
    public const string DefaultPrefix = "batchpipeline";

    /// <summary>The queue that all workers share, and the exchange in front of it.</summary>
    public string Work => $"{Prefix}.v1.work";

    /// <summary>The direct exchange that routes a reply to its run.</summary>
    public string Replies => $"{Prefix}.v1.replies";

    /// <summary>The fanout exchange that tells every run of the orders that outlived the delivery limit.</summary>
    public string DeadLetters => $"{Prefix}.v1.dead";

    /// <summary>
    /// Set in full, so that RabbitMQ 3.10 (no limit) and 4 (20 deliveries, then dropped) behave alike.
    /// One redelivery covers a worker that dies by chance; after that the coordinator looks for the cause.
    /// </summary>
    public Dictionary<string, object?> WorkQueueArguments => new()
    {
        ["x-queue-type"] = "quorum",
        ["x-delivery-limit"] = 1,
        ["x-dead-letter-exchange"] = DeadLetters,
    };

    public static string RoutingKey(Guid runKey) => runKey.ToString("N");

    /// <summary>The queue of one run's replies.</summary>
    public string Inbox(Guid runKey) => $"{Prefix}.v1.run.{RoutingKey(runKey)}";
}
