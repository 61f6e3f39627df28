using System.CommandLine;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;
using BatchPipeline.Pipeline;
using BatchPipeline.Pipeline.Transport;
using Microsoft.Extensions.Configuration;

namespace BatchPipeline.Cli.Hosting;

/// <summary>Where things are and how to sign in. Not a record, so that no generated text can hold a secret.</summary>
internal sealed partial class OperatingSettings
{
    public const string DefaultUrls = "http://127.0.0.1:8080";

    public string Db { get; init; } = "batchpipeline.db";

    public string? Broker { get; init; }

    public string? BrokerUser { get; init; }

    public string? BrokerPassword { get; init; }

    public string? BrokerPasswordFile { get; init; }

    /// <summary>A PEM file of the authorities to trust for <c>amqps</c>, in place of the system's.</summary>
    public string? BrokerCaFile { get; init; }

    /// <summary>Keeps two clusters on one virtual host apart.</summary>
    public string QueuePrefix { get; init; } = BrokerNames.DefaultPrefix;

    public string? Notify { get; init; }

    /// <summary>Where <c>serve</c> listens, parted by semicolons.</summary>
    public string Urls { get; init; } = DefaultUrls;

    /// <summary>What <c>serve</c> asks of every visitor. Without one it listens on loopback only.</summary>
    public string? AccessToken { get; init; }

    public string? AccessTokenFile { get; init; }

    // The rest is not public, so that no key binds to it.
    internal PipelineOptions Limits { get; private set; } = new();

    internal IConfiguration Logging { get; private set; } = new ConfigurationBuilder().Build();

    /// <exception cref="UsageException">A setting is unknown, or its value is not allowed.</exception>
    public static OperatingSettings Load(ParseResult parsed)
    {
        IConfiguration configuration = SettingSources.Layer(parsed, typeof(OperatingSettings), typeof(PipelineOptions));
        OperatingSettings settings = SettingSources.Bind<OperatingSettings>(configuration);
        settings.Limits = SettingSources.Bind<PipelineOptions>(configuration);
        settings.Logging = configuration.GetSection(SettingSources.LoggingSection);
        return settings.FirstFault() is { } fault ? throw new UsageException(fault) : settings;
    }

    /// <summary>The broker, or null for a run in this process alone.</summary>
    public Broker? FindBroker() => Broker is null ? null : UsageException.FromFormat(() => Pipeline.Transport.Broker.Parse(
        Broker,
        new BrokerNames(QueuePrefix),
        BrokerUser,
        BrokerPasswordFile is null ? BrokerPassword : ReadFile(nameof(BrokerPasswordFile), BrokerPasswordFile).TrimEnd('\r', '\n'),
        BrokerCaFile is null ? null : ReadAuthorities(BrokerCaFile)));

    /// <summary>The access token, or null if none is set.</summary>
    public string? FindAccessToken()
    {
        string? token = (AccessTokenFile is null ? AccessToken : ReadFile(nameof(AccessTokenFile), AccessTokenFile))?.Trim();
        return token is not ""
            ? token
            : throw new UsageException($"{AccessTokenFile ?? nameof(AccessToken)}: found nothing, expected a token.");
    }

    // Safe in an exchange's name and in its address. RabbitMQ keeps "amq." for itself, and allows 255 bytes in all.
    [GeneratedRegex(@"^(?!amq(\.|\z))[A-Za-z0-9_.-]{1,100}\z")]
    private static partial Regex AllowedPrefix();

    private string? FirstFault() =>
        Db.Length == 0 ? "--db: found nothing, expected the name of a file."
        : !AllowedPrefix().IsMatch(QueuePrefix)
            ? $"QueuePrefix: found \"{QueuePrefix}\", expected 1 to 100 of A-Z, a-z, 0-9, _, . and -, and not RabbitMQ's own \"amq\"."
        : Limits.LostAfterSeconds < 2 * Limits.HeartbeatSeconds
            ? $"LostAfterSeconds: found {Limits.LostAfterSeconds}, expected at least twice HeartbeatSeconds ({Limits.HeartbeatSeconds}), "
                + "or a batch that is being computed would count as lost."
        : null;

    private static string ReadFile(string setting, string path)
    {
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException($"{setting}: {path} cannot be read.");
        }
    }

    private static X509Certificate2Collection ReadAuthorities(string path)
    {
        X509Certificate2Collection authorities = [];
        try
        {
            authorities.ImportFromPem(ReadFile(nameof(BrokerCaFile), path));
        }
        catch (CryptographicException)
        {
            authorities.Clear();
        }

        return authorities.Count > 0 ? authorities : throw new UsageException($"{nameof(BrokerCaFile)}: {path} holds no PEM certificate.");
    }
}
