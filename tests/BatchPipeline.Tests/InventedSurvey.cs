using System.Globalization;
using Sylvan.Data.Csv;
using Cells = System.Collections.Generic.Dictionary<string, string>;

namespace BatchPipeline.Tests;

/// <summary>
/// A seeded survey of any size. For every 200 dams it has 40 catchments, 2 gauges of 40 years, 2 breakwaters and a revetment.
/// Structures are those of the reference surveys with a dimension varied, so that no two share a result.
/// </summary>
internal sealed class InventedSurvey(int dams)
{
    private readonly Random random = new(dams);
    private readonly int gauges = Math.Max(dams / 100, 1);
    private readonly int catchments = Math.Max(dams / 5, 1);

    public static List<Cells> ReadTable(string path)
    {
        using var csv = CsvDataReader.Create(path);
        List<Cells> rows = [];
        while (csv.Read())
        {
            rows.Add(Enumerable.Range(0, csv.FieldCount).ToDictionary(csv.GetName, csv.GetString));
        }

        return rows;
    }

    /// <summary>Writes rows that all have the first one's columns, and no comma in a cell.</summary>
    public static void WriteTable(string path, IEnumerable<Cells> rows)
    {
        using var file = new StreamWriter(path);
        string[]? headers = null;
        foreach (Cells row in rows)
        {
            if (headers is null)
            {
                file.WriteLine(string.Join(',', headers = [.. row.Keys]));
            }

            file.WriteLine(string.Join(',', headers.Select(header => row[header])));
        }
    }

    public static string Text(double number) => number.ToString("0.######", CultureInfo.InvariantCulture);

    public void WriteTo(string folder)
    {
        Directory.CreateDirectory(folder);
        void Write(string table, int count, Func<int, Cells> row) =>
            WriteTable(Path.Combine(folder, $"{table}.csv"), Enumerable.Range(0, count).Select(row));

        Write("gauges", gauges, i => Placed(new() { ["id"] = $"G{i}", ["mean_annual_rainfall_mm"] = Text(Between(2000, 3600)) }));
        Write("annual_maxima", 40 * gauges, i => new()
        {
            ["gauge_id"] = $"G{i / 40}",
            ["year"] = Text(1985 + (i % 40)),
            ["depth_mm"] = Text(Math.Round(220 - (70 * Math.Log(-Math.Log(Between(0.0001, 0.9999)))), 1)),
        });
        Write("catchments", catchments, Catchment);
        Write("check_dams", dams, Dam(Varied("invented-basin/check_dams.csv", "D", "crest_width_m", 0.1)));
        Write("breakwaters", gauges, Varied("nilim-76/breakwaters.csv", "B", "wave_period_s", 0.03));
        Write("revetments", Math.Max(dams / 200, 1), Varied("invented-basin/revetments.csv", "R", "wave_period_s", 0.03));
    }

    private Cells Catchment(int number)
    {
        double areaHa = Math.Pow(10, Between(1.3, 3.2));
        double lengthM = Math.Round(170 * Math.Pow(areaHa, 0.55));
        return Placed(new()
        {
            ["id"] = $"C{number}",
            ["gauge_id"] = $"G{number % gauges}",
            ["area_ha"] = Text(Math.Round(areaHa, 3)),
            ["channel_length_m"] = Text(lengthM),
            ["channel_drop_m"] = Text(Math.Round(lengthM * Between(0.05, 0.3))),
        });
    }

    private Func<int, Cells> Dam(Func<int, Cells> varied) => number => Placed(new(varied(number))
    {
        ["name"] = $"Dam {number}",
        ["catchment_id"] = $"C{number % catchments}",
        ["peak_flow_m3_s"] = "",
        ["spillway_width_m"] = Text(Between(15, 45)),
    });

    private Func<int, Cells> Varied(string table, string idPrefix, string column, double spread)
    {
        List<Cells> patterns = ReadTable(Repository.Reference(table));
        return number =>
        {
            var row = new Cells(patterns[random.Next(patterns.Count)]) { ["id"] = $"{idPrefix}{number}" };
            row[column] = Text(double.Parse(row[column], CultureInfo.InvariantCulture) * Between(1 - spread, 1 + spread));
            return row;
        };
    }

    // Along Taiwan's central range
    private Cells Placed(Cells row)
    {
        double north = Between(0, 1);
        (row["longitude"], row["latitude"]) = (Text(120.5 + north + Between(0, 0.4)), Text(22.5 + (2.4 * north)));
        row["region"] = $"Region {(int)(12 * north) + 1}";
        return row;
    }

    private double Between(double least, double most) => least + ((most - least) * random.NextDouble());
}
