using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Store;

/// <summary>JSON as the store and the exports write it.</summary>
internal static class Json
{
    // A writer asks for 4 KB at a time, which is many times what most texts need.
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? spareBuffer;

    /// <summary>Leaves Chinese and Japanese readable. What it writes must be escaped again before it goes into a page.</summary>
    public static JsonWriterOptions Readable { get; } = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Text(Action<Utf8JsonWriter> write)
    {
        ArrayBufferWriter<byte> buffer = spareBuffer ?? new();
        spareBuffer = null;
        buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(buffer, Readable))
        {
            write(json);
        }

        spareBuffer = buffer;
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public static void WriteObject(this Utf8JsonWriter json, IEnumerable<Value> values)
    {
        json.WriteStartObject();
        foreach ((string key, Datum datum) in values)
        {
            if (datum.Text is { } text)
            {
                json.WriteString(key, text);
            }
            else
            {
                json.WriteNumber(key, datum.Number);
            }
        }

        json.WriteEndObject();
    }

    public static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> writeItem)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            writeItem(json, item);
        }

        json.WriteEndArray();
    }

    public static void WriteNumberOrNull(this Utf8JsonWriter json, string name, double? number)
    {
        if (number is { } figure)
        {
            json.WriteNumber(name, figure);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    /// <summary>Reads back what <see cref="WriteObject"/> wrote; null is an empty object.</summary>
    public static ImmutableArray<Value> ReadValues(string? text) => text is null ? [] : ReadValues(JsonElement.Parse(text));

    public static ImmutableArray<Value> ReadValues(JsonElement element) =>
    [
        .. element.EnumerateObject().Select(property => new Value(
            property.Name,
            property.Value.ValueKind == JsonValueKind.Number ? (Datum)property.Value.GetDouble() : property.Value.ToString())),
    ];
}
