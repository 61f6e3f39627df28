using System.Collections.Concurrent;
using BatchPipeline.Pipeline.Contracts;

namespace BatchPipeline.Pipeline.Transport;

/// <summary>
/// Within one process, keeps a reply's payload and lets the message carry a ticket for it. The in-memory transport would otherwise
/// turn every result into base64 and back.
/// </summary>
internal sealed class ClaimCheck(bool isInProcess)
{
    private readonly ConcurrentDictionary<Guid, byte[]> payloads = [];

    public object Leave(object reply)
    {
        if (!isInProcess || reply is not BatchAssessed assessed)
        {
            return reply;
        }

        var ticket = Guid.NewGuid();
        payloads[ticket] = assessed.Payload;
        return assessed with { Payload = ticket.ToByteArray() };
    }

    public BatchAssessed Claim(BatchAssessed reply) =>
        isInProcess && payloads.TryRemove(new Guid(reply.Payload), out byte[]? payload) ? reply with { Payload = payload } : reply;
}
