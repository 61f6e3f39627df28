using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace BatchPipeline.Tests;

/// <summary>An HTTP server on loopback that keeps what is posted to it.</summary>
internal sealed class LoopbackServer : IAsyncDisposable
{
    private readonly WebApplication app;

    /// <param name="statuses">The answers to the first requests; later ones get 200.</param>
    public LoopbackServer(params int[] statuses)
    {
        var answers = new ConcurrentQueue<int>(statuses);
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        app = builder.Build();
        app.Run(async context =>
        {
            using var body = new MemoryStream();
            await context.Request.Body.CopyToAsync(body);
            Posts.Enqueue((context.Request.Path.ToString(), body.ToArray()));
            context.Response.StatusCode = answers.TryDequeue(out int status) ? status : 200;
        });
        Microsoft.Extensions.Hosting.HostingAbstractionsHostExtensions.Start(app);
    }

    public string Url => app.Urls.Single();

    public ConcurrentQueue<(string Path, byte[] Body)> Posts { get; } = [];

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
