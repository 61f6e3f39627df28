using BatchPipeline.Pipeline;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;

namespace BatchPipeline.Cli.Hosting;

/// <summary>What a coordinator or a worker runs in: logs, telemetry, and a token that fires on SIGINT or SIGTERM.</summary>
internal sealed class ServiceHost(IHost host) : IAsyncDisposable
{
    public ILoggerFactory Loggers { get; } = host.Services.GetRequiredService<ILoggerFactory>();

    public CancellationToken Stopping { get; } = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;

    /// <param name="settings">The operating settings.</param>
    /// <param name="role">Ends the service's name in telemetry.</param>
    /// <param name="consoleLevel">The least that goes to standard error, unless the settings say otherwise.</param>
    public static async Task<ServiceHost> StartAsync(OperatingSettings settings, string role, LogLevel consoleLevel)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings
        {
            ContentRootPath = AppContext.BaseDirectory,
        });
        ConfigureConsole(builder, settings, consoleLevel);
        OtlpExport.Configure(builder, $"batchpipeline-{role}");

        IHost host = UsageException.FromFormat(builder.Build);
        await host.StartAsync();
        return new ServiceHost(host);
    }

    /// <summary>Sends a host's logs to standard error, as the settings say.</summary>
    public static void ConfigureConsole(IHostApplicationBuilder builder, OperatingSettings settings, LogLevel consoleLevel)
    {
        builder.Services.Configure<ConsoleLifetimeOptions>(lifetime => lifetime.SuppressStatusMessages = true);
        builder.Services.Configure<ConsoleLoggerOptions>(console => console.FormatterName = PlainLogFormatter.FormatterName);
        ConfigureLogging(builder.Logging, settings, consoleLevel);
    }

    /// <summary>Stops, and flushes the logs and telemetry.</summary>
    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        host.Dispose();
    }

    // Of two rules for one provider and category the later wins, so the user's come last.
    private static void ConfigureLogging(ILoggingBuilder logging, OperatingSettings settings, LogLevel consoleLevel)
    {
        if (!settings.Logging.GetSection("LogLevel").GetChildren().Any())
        {
            logging.AddFilter<ConsoleLoggerProvider>(null, LogLevel.Warning).AddFilter<ConsoleLoggerProvider>(Telemetry.Name, consoleLevel);
        }

        logging.AddFilter("MassTransit", LogLevel.Warning).AddFilter("Microsoft", LogLevel.Warning);
        logging.Configure(factory => factory.ActivityTrackingOptions = ActivityTrackingOptions.TraceId | ActivityTrackingOptions.SpanId);
        logging.Services.Configure<JsonConsoleFormatterOptions>(json =>
            (json.IncludeScopes, json.UseUtcTimestamp, json.TimestampFormat) = (true, true, "O"));
        logging.AddConfiguration(settings.Logging)
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .AddConsoleFormatter<PlainLogFormatter, ConsoleFormatterOptions>();
    }
}
