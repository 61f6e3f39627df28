using System.Net;
using System.Text;
using Microsoft.Extensions.Logging;

namespace BatchPipeline.Pipeline.Watching;

/// <summary>
/// Posts JSON to the user's URL. A failure is logged and no more; only the host is named, since the path is often a secret.
/// </summary>
internal sealed class Webhook(Uri url, TimeProvider clock, ILogger logger)
{
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan[] Pauses = [TimeSpan.Zero, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(4), TimeSpan.FromSeconds(16)];

    public async Task PostAsync(long run, string json, CancellationToken stopping)
    {
        string? failure;
        try
        {
            failure = await TryToPostAsync(json, stopping);
        }
        catch (OperationCanceledException)
        {
            failure = "the watch was stopped first, and will not post this run when it starts again.";
        }

        if (failure is not null)
        {
            logger.NotifyFailed(url.Host, run, failure);
        }
    }

    /// <returns>Why the last try failed; null once one succeeds.</returns>
    private async Task<string?> TryToPostAsync(string json, CancellationToken stopping)
    {
        // A redirect would turn the post into a GET that seems to succeed, or carry the results to a host that the user never named.
        using var client = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false }) { Timeout = Timeout };
        string failure = "";
        foreach (TimeSpan pause in Pauses)
        {
            await Task.Delay(pause, clock, stopping);
            try
            {
                using var request =
                    new HttpRequestMessage(HttpMethod.Post, url) { Content = new StringContent(json, Encoding.UTF8, "application/json") };
                using HttpResponseMessage response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, stopping);
                if (response.IsSuccessStatusCode)
                {
                    return null;
                }

                failure = $"it answered {(int)response.StatusCode}.";
                if (response.StatusCode is not (HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests or >= (HttpStatusCode)500))
                {
                    break;
                }
            }
            catch (Exception error) when (error is HttpRequestException or TaskCanceledException && !stopping.IsCancellationRequested)
            {
                failure = error.Message;
            }
        }

        return failure;
    }
}
