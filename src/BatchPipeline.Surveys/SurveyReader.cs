using System.Globalization;
using System.Text.Json;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using BatchPipeline.Engineering.Inventories;
using Sylvan.Data.Csv;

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
        return new Inventory(kinds, settings, kinds.All.ToDictionary(kind => kind, IReadOnlyDictionary<string, Entry> (kind) => ReadSubjects(path, kind.Table)));
    }

    private static Row ReadSettings(string folder, Table table, IEnumerable<KeyValuePair<string, string>> overrides)
    {
        string path = Path.Combine(folder, "survey.json");
        Dictionary<string, JsonElement> stated = File.Exists(path) ? JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(File.ReadAllText(path)) ?? [] : [];
        var settings = new Row(table);
        foreach ((string name, string text) in stated.Select(pair => KeyValuePair.Create(pair.Key, pair.Value.ToString())).Concat(overrides))
        {
            Column setting = table.Columns.FirstOrDefault(column => column.Name == name)
                ?? throw new SurveyException(new InputError(null, name, "a known setting"));
            settings = settings.WithCell(setting, Parse(setting, text) ?? throw new SurveyException(new InputError(name, text, setting.Expected)));
        }

        return settings;
    }

    private static Dictionary<string, Entry> ReadSubjects(string folder, Table table)
    {
        string file = $"{table.Name}.csv";
        Dictionary<string, Entry> entries = [];
        if (!File.Exists(Path.Combine(folder, file)))
        {
            return entries;
        }

        using var csv = CsvDataReader.Create(Path.Combine(folder, file), new CsvDataReaderOptions { Delimiter = ',' });
        var ordinals = Enumerable.Range(0, csv.FieldCount).ToDictionary(csv.GetName);
        string? Text(string name) => ordinals.TryGetValue(name, out int ordinal) && csv.GetString(ordinal).Trim() is { Length: > 0 } text ? text : null;
        while (csv.Read())
        {
            var origin = new Origin(file, csv.RowNumber + 1);
            List<InputError> errors = [];
            var cells = new Datum?[table.Columns.Count];
            foreach ((int position, Column column) in table.Columns.Index())
            {
                string? text = Text(column.Name);
                cells[position] = text is null ? null : Parse(column, text);
                if (cells[position] is null && (text is not null || column.IsRequired))
                {
                    errors.Add(new InputError(column.Name, text ?? "", column.Expected).At(origin));
                }
            }

            string id = Text("id") ?? throw new SurveyException(new InputError("id", "", "an id").At(origin));
            entries.Add(id, new Entry(id, new Row(table, cells), origin)
            {
                Name = Text("name"),
                Region = Text("region"),
                Position = Number(Text("longitude")) is { } longitude && Number(Text("latitude")) is { } latitude ? new Position(longitude, latitude) : null,
                Errors = [.. errors],
            });
        }

        return entries;
    }

    private static Datum? Parse(Column column, string text)
    {
        Datum datum = column switch
        {
            NumberColumn when Number(text) is { } number => number,
            IWordColumn words => words.Words.FirstOrDefault(word => word.Aliases.Add(word.Text).Contains(text, StringComparer.OrdinalIgnoreCase))?.Text ?? text,
            _ => text,
        };
        return column.Allows(datum) ? datum : (Datum?)null;
    }

    private static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;
}
