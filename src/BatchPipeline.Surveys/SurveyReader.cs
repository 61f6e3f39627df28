using System.Text.Json;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Inventories;
using BatchPipeline.Engineering.Rainfall;
using BatchPipeline.Surveys.Rainfall;

namespace BatchPipeline.Surveys;

/// <summary>Reads a folder of plain UTF-8 CSV tables.</summary>
internal static class SurveyReader
{
    /// <summary>Reads the survey at <paramref name="path"/>, with <paramref name="overrides"/> laid over its settings.</summary>
    /// <exception cref="SurveyException">The survey cannot be read at all.</exception>
    public static Inventory Read(string path, KindSet kinds, IEnumerable<KeyValuePair<string, string>>? overrides = null)
    {
        if (!Directory.Exists(path))
        {
            throw new SurveyException(new InputError(null, "", "a folder of tables") { File = path });
        }

        Row settings = ReadSettings(path, kinds.Settings, overrides ?? []);
        var entries = kinds.All.ToDictionary(kind => kind, IReadOnlyDictionary<string, Entry> (kind) => ReadSubjects(path, kind.Table));
        if (!entries.TryGetValue(GaugeKind.Instance, out IReadOnlyDictionary<string, Entry>? listed))
        {
            return new Inventory(kinds, settings, entries);
        }

        var gauges = new GaugeRegister(listed);
        RainfallTables.Read(path, gauges);
        entries[GaugeKind.Instance] = gauges.ToEntries();
        Dictionary<(Table, string), RecordSet> storms = gauges.ToStorms();
        return new Inventory(kinds, settings, entries)
        {
            SharedRecords = storms,
            Problems = [.. gauges.Problems],

            // A bad storm that no catchment uses would otherwise go unmentioned.
            Notices =
            [
                .. from set in storms.Values
                   where !set.Errors.IsEmpty
                   select $"{set.Errors[0]}. Any catchment that uses these storms is invalid.",
            ],
        };
    }

    private static Row ReadSettings(string folder, Table table, IEnumerable<KeyValuePair<string, string>> overrides)
    {
        string path = Path.Combine(folder, "survey.json");
        Dictionary<string, JsonElement> stated =
            File.Exists(path) ? JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(File.ReadAllText(path)) ?? [] : [];
        var settings = new Row(table);
        var texts = stated.Select(pair => KeyValuePair.Create(pair.Key, pair.Value.ToString())).Concat(overrides);
        foreach ((string name, string text) in texts)
        {
            Column setting = table.Columns.FirstOrDefault(column => column.Name == name)
                ?? throw new SurveyException(new InputError(null, name, "a known setting"));
            Datum datum = Cells.Parse(setting, text) ?? throw new SurveyException(new InputError(name, text, setting.Expected));
            settings = settings.WithCell(setting, datum);
        }

        return settings;
    }

    private static Dictionary<string, Entry> ReadSubjects(string folder, Table table)
    {
        Dictionary<string, Entry> entries = [];
        using var csv = CsvTable.Open(folder, table);
        while (csv is not null && csv.Next())
        {
            List<InputError> errors = [];
            string id = csv.Text("id") ?? throw new SurveyException(new InputError("id", "", "an id").At(csv.Origin));
            var entry = new Entry(id, csv.ReadRow(errors), csv.Origin)
            {
                Name = csv.Text("name"),
                Region = csv.Text("region"),
                Position = (Cells.Number(csv.Span("longitude")), Cells.Number(csv.Span("latitude"))) is ({ } longitude, { } latitude)
                    ? new Position(longitude, latitude)
                    : null,
                Errors = [.. errors],
            };
            if (!entries.TryAdd(id, entry))
            {
                throw new SurveyException(new InputError("id", id, "an id that no other row has").At(csv.Origin));
            }
        }

        return entries;
    }
}
