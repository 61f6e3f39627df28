using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace BatchPipeline.Reports.Serving;

/// <summary>
/// Who may read. With a token, whoever shows it. Without one, whoever reaches loopback under a loopback name: the check of the Host
/// header keeps out a web page whose own name has been pointed at this machine (DNS rebinding).
/// </summary>
internal sealed class Gate(string? token)
{
    private readonly byte[]? tokenHash = token is null ? null : Hash(token);

    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out IPAddress? ip) && IPAddress.IsLoopback(ip));

    /// <exception cref="BadHttpRequestException">The request may not pass.</exception>
    public void Admit(HttpContext context)
    {
        if (tokenHash is null)
        {
            if (!IsLoopback(context.Request.Host.Host))
            {
                throw new BadHttpRequestException(
                    "Without an access token, this server answers only to localhost.", StatusCodes.Status403Forbidden);
            }
        }
        else if (!CryptographicOperations.FixedTimeEquals(Hash(Shown(context.Request.Headers.Authorization.ToString())), tokenHash))
        {
            context.Response.Headers.WWWAuthenticate = "Basic realm=\"BatchPipeline\", charset=\"UTF-8\"";
            throw new BadHttpRequestException(
                "Give the access token as the password, with any user name, or as a bearer token.", StatusCodes.Status401Unauthorized);
        }
    }

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));

    // A browser asks for Basic credentials by itself, so there is no form and no cookie, and the token never stands in an address.
    private static string Shown(string authorisation) => authorisation.Split(' ', 2, StringSplitOptions.TrimEntries) switch
    {
        [var scheme, var bearer] when scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase) => bearer,
        [var scheme, var pair] when scheme.Equals("Basic", StringComparison.OrdinalIgnoreCase) && Base64.IsValid(pair) =>
            Encoding.UTF8.GetString(Convert.FromBase64String(pair)).Split(':', 2) is [_, var password] ? password : "",
        _ => "",
    };
}
