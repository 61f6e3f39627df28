using BatchPipeline.Pipeline;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using OpenTelemetry;
using OpenTelemetry.Logs;
using OpenTelemetry.Resources;

namespace BatchPipeline.Cli.Hosting;

/// <summary>Sends traces, metrics and logs where the standard <c>OTEL_</c> variables say. A signal with no endpoint goes nowhere.</summary>
internal static class OtlpExport
{
    public static void Configure(HostApplicationBuilder builder, string serviceName)
    {
        (bool traces, bool metrics, bool logs) = (IsWanted("TRACES"), IsWanted("METRICS"), IsWanted("LOGS"));
        if (traces || metrics || logs)
        {
            Export(builder, serviceName, traces, metrics, logs);
        }
    }

    // Apart from the test above, so that the SDK is not even loaded where it is not wanted.
    private static void Export(HostApplicationBuilder builder, string serviceName, bool traces, bool metrics, bool logs)
    {
        builder.Configuration.AddEnvironmentVariables();

        // Only UseOtlpExporter reads each signal's own variables. It sets up all three, so one that is not wanted is given nothing to send.
        builder.Logging.AddFilter<OpenTelemetryLoggerProvider>((category, level) =>
            logs && level >= (category?.StartsWith(Telemetry.Name, StringComparison.Ordinal) == true ? LogLevel.Information : LogLevel.Warning));
        builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource
                .AddService(serviceName, serviceVersion: Product.Version, serviceInstanceId: Product.ProcessName)
                .AddEnvironmentVariableDetector()) // last, so that OTEL_SERVICE_NAME and OTEL_RESOURCE_ATTRIBUTES win
            .WithTracing(tracing => tracing.AddSource(traces ? [Telemetry.Name, "MassTransit"] : []))
            .WithMetrics(meters => meters.AddMeter(metrics ? [Telemetry.Name] : []))
            .WithLogging(configureBuilder: null, records => (records.IncludeScopes, records.IncludeFormattedMessage) = (true, true))
            .UseOtlpExporter();
    }

    private static bool IsWanted(string signal)
    {
        string specific = $"OTEL_EXPORTER_OTLP_{signal}_ENDPOINT";
        string name = Variable(specific) is null ? "OTEL_EXPORTER_OTLP_ENDPOINT" : specific;
        if (Variable(name) is not { } endpoint || Variable($"OTEL_{signal}_EXPORTER") == "none"
            || string.Equals(Variable("OTEL_SDK_DISABLED"), "true", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        // The SDK would fall back to localhost in silence.
        return Uri.TryCreate(endpoint, UriKind.Absolute, out Uri? url) && url.Scheme is "http" or "https"
            ? true
            : throw new UsageException($"{name}: expected an http:// or https:// URL.");
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
