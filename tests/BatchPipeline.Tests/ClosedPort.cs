using System.Net;
using System.Net.Sockets;

namespace BatchPipeline.Tests;

/// <summary>A loopback port that refuses connections. It is bound and not listened on, so that nothing else can take it.</summary>
internal sealed class ClosedPort : IDisposable
{
    private readonly Socket socket = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);

    public ClosedPort() => socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));

    public int Number => ((IPEndPoint)socket.LocalEndPoint!).Port;

    public void Dispose() => socket.Dispose();
}
