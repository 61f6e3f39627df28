using System.Collections;
using System.CommandLine;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using BatchPipeline.Cli.Commands;
using Microsoft.Extensions.Configuration;

namespace BatchPipeline.Cli.Hosting;

/// <summary>Layers the operating settings: the <c>--config</c> file, then <c>BATCHPIPELINE_</c> variables, then flags.</summary>
internal static class SettingSources
{
    public const string LoggingSection = "Logging";
    private const string VariablePrefix = "BATCHPIPELINE_";

    /// <param name="parsed">The command line.</param>
    /// <param name="holders">The types whose public properties are the known settings.</param>
    public static IConfiguration Layer(ParseResult parsed, params Type[] holders)
    {
        IConfigurationBuilder layers = new ConfigurationBuilder();
        if (parsed.GetValue(Flags.Config) is { } path)
        {
            layers.AddConfiguration(ReadFile(path, [.. holders.SelectMany(holder => holder.GetProperties()).Select(each => each.Name)]));
        }

        return layers.AddInMemoryCollection(Variables()).AddInMemoryCollection(GivenFlags(parsed)).Build();
    }

    /// <summary>Binds each setting by itself, so that an error can name it.</summary>
    public static T Bind<T>(IConfiguration configuration)
        where T : new()
    {
        var settings = new T();
        foreach (PropertyInfo setting in typeof(T).GetProperties().Where(each => configuration[each.Name] is not null))
        {
            RangeAttribute? range = setting.GetCustomAttribute<RangeAttribute>();
            if (Convert(configuration, setting) is not { } value || range?.IsValid(value) == false)
            {
                string kind = setting.PropertyType == typeof(double) ? "a number" : "a whole number";
                throw new UsageException(
                    $"{setting.Name}: found \"{configuration[setting.Name]}\", expected {kind} from {range?.Minimum} to {range?.Maximum}.");
            }

            setting.SetValue(settings, value);
        }

        return settings;
    }

    private static object? Convert(IConfiguration configuration, PropertyInfo setting)
    {
        try
        {
            return configuration.GetValue(setting.PropertyType, setting.Name);
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    private static IConfigurationRoot ReadFile(string path, string[] known)
    {
        IConfigurationRoot file;
        try
        {
            using FileStream stream = File.OpenRead(path);
            file = new ConfigurationBuilder().AddJsonStream(stream).Build();
        }
        catch (System.Text.Json.JsonException error)
        {
            // The parser's message can quote the text, which may be a password.
            throw new UsageException($"{path}, line {error.LineNumber + 1}: expected a JSON object of settings.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or FormatException or ArgumentException)
        {
            throw new UsageException($"--config: {path} cannot be read. {error.Message}");
        }

        // A misspelt or nested key would otherwise leave its setting at the default, unseen.
        IConfigurationSection? unknown = file.GetChildren().FirstOrDefault(section =>
            !section.Key.Equals(LoggingSection, StringComparison.OrdinalIgnoreCase)
            && (!known.Contains(section.Key, StringComparer.OrdinalIgnoreCase) || section.GetChildren().Any()));
        return unknown is null ? file : throw new UsageException(
            $"{path}: found \"{unknown.Key}\", expected {LoggingSection} or a plain value for one of {string.Join(", ", known)}.");
    }

    // BATCHPIPELINE_BROKER_PASSWORD_FILE is BrokerPasswordFile, and __ steps into a section. An empty variable counts as unset.
    private static Dictionary<string, string?> Variables() =>
        (from variable in Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
         let name = (string)variable.Key
         where name.StartsWith(VariablePrefix, StringComparison.OrdinalIgnoreCase) && variable.Value is string { Length: > 0 }
         orderby name
         select (Key: name[VariablePrefix.Length..].Replace("__", ":").Replace("_", ""), Value: (string?)variable.Value))
        .DistinctBy(variable => variable.Key, StringComparer.OrdinalIgnoreCase)
        .ToDictionary();

    private static Dictionary<string, string?> GivenFlags(ParseResult parsed) => new (string Key, string? Value)[]
    {
        ("Db", parsed.GetValue(Flags.Db)),
        ("Broker", parsed.GetValue(Flags.Broker)),
        ("Urls", parsed.GetValue(Flags.Urls)),
        ("Workers", parsed.GetValue(Flags.Workers)?.ToString(CultureInfo.InvariantCulture)),
    }.Where(flag => flag.Value is not null).ToDictionary();
}
