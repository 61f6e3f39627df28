using System.Text.Json;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Store;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Reports.Exports;

/// <summary>RFC 7946, with flat properties for a GIS's attribute table. A subject without coordinates has a null geometry.</summary>
internal static class GeoJsonExport
{
    public static void Write(SubjectTable table, Stream output)
    {
        using (var json = new Utf8JsonWriter(output, Json.Readable))
        {
            json.WriteStartObject();
            json.WriteString("type", "FeatureCollection");
            json.WriteArray("features", table.Subjects, (json, subject) => WriteFeature(json, table, subject));
            json.WriteEndObject();
        }

        output.Write("\n"u8);
    }

    private static void WriteFeature(Utf8JsonWriter json, SubjectTable table, StoredSubject subject)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");

        // Without a number here, GDAL may take the property "id" for the feature's, and that is unique only within a kind.
        json.WriteNumber("id", subject.Line.Rank);
        if (subject.Line is { Longitude: { } longitude, Latitude: { } latitude })
        {
            json.WriteStartObject("geometry");
            json.WriteString("type", "Point");
            json.WriteArray("coordinates", [longitude, latitude], (json, degrees) => json.WriteNumberValue(degrees));
            json.WriteEndObject();
        }
        else
        {
            json.WriteNull("geometry");
        }

        json.WriteStartObject("properties");
        foreach ((string name, Datum? cell) in table.Headers.Zip(table.Cells(subject)))
        {
            if (cell?.Text is { } text)
            {
                json.WriteString(name, text);
            }
            else
            {
                json.WriteNumberOrNull(name, cell?.Number);
            }
        }

        json.WriteEndObject();
        json.WriteEndObject();
        if (json.BytesPending > 1 << 16)
        {
            json.Flush();
        }
    }
}
