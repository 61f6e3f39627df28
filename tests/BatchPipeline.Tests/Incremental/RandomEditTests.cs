using System.Globalization;
using Cells = System.Collections.Generic.Dictionary<string, string>;

namespace BatchPipeline.Tests.Incremental;

public sealed class RandomEditTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task After_any_edit_an_incremental_run_exports_the_bytes_of_a_fresh_one(int seed)
    {
        using var study = new Study(dams: 20);
        var editor = new Editor(study, new Random(seed));
        await study.RunAsync();
        (long reused, HashSet<string> exports) = (0, []);

        foreach (Action edit in editor.EachEditTwiceInRandomOrder())
        {
            edit();
            int foreseen = study.Pending().Count;
            var run = await study.RunAsync();

            Assert.Equal(await study.FreshExportAsync(), study.Export());
            Assert.Equal(foreseen, run.Computed);
            Assert.All(study.Diff(), change => Assert.NotEmpty(change.Reasons));
            reused += run.Reused;
            exports.Add(study.Export());
        }

        Assert.True(reused > 0 && exports.Count > 10, "The edits must both change results and leave some to reuse.");
    }

    private sealed class Editor
    {
        private static readonly (string Table, string Column)[] Figures =
        [
            ("check_dams", "crest_width_m"), ("check_dams", "height_m"), ("catchments", "area_ha"), ("annual_maxima", "depth_mm"),
            ("gauges", "mean_annual_rainfall_mm"), ("breakwaters", "wave_period_s"), ("revetments", "wave_period_s"),
        ];

        private static readonly (string Name, string[] Values)[] Settings =
        [
            ("climate_factor", ["1", "1.2"]), ("seed", ["0", "7"]),
            ("sea_level_rise_m", ["0", "0.4"]), ("return_period_years", ["25", "100"]),
            ("dam_sliding_factor", ["1.1", "1.5"]), ("distribution", ["auto", "gev"]), ("fixed_day_factor", ["1", "1.13"]),
        ];

        private readonly Study study;
        private readonly Random random;
        private readonly Stack<Action> mends = [];
        private int lastNumber;

        public Editor(Study study, Random random)
        {
            (this.study, this.random) = (study, random);
            study.Tables["rainfall"] = [];
            for (int gauge = 0; gauge < 3; gauge++)
            {
                AddGauge();
            }

            study.Tables["catchments"][0]["gauge_id"] = study.Tables["catchments"][1]["gauge_id"] = ""; // the nearest
        }

        public Action[] EachEditTwiceInRandomOrder()
        {
            Action[] edits =
                [ChangeCell, ChangeSetting, AddGauge, CopyRow, RemoveRow, Shuffle, AddYear, AddSeries, Relink, Move, Break, Mend, Rename];
            Action[] twice = [.. edits, .. edits];
            random.Shuffle(twice);
            return twice;
        }

        private void ChangeCell()
        {
            (string table, string column) = Any(Figures);
            if (AnyRow(table) is var row && double.TryParse(row[column], CultureInfo.InvariantCulture, out double figure))
            {
                row[column] = InventedSurvey.Text(figure * (0.9 + (0.2 * random.NextDouble())));
            }
        }

        private void ChangeSetting()
        {
            (string name, string[] values) = Any(Settings);
            study.Settings[name] = Any(values);
        }

        private void AddGauge()
        {
            Cells gauge = Copy("gauges");
            Place(gauge);
            Enumerable.Range(2000, random.Next(8, 25)).ToList().ForEach(year => study.AddMaximum(gauge["id"], year, random.Next(150, 700)));
        }

        private void CopyRow() => Copy(Any(["check_dams", "catchments", "breakwaters"]));

        private void RemoveRow()
        {
            List<Cells> rows = study.Tables[Any(["check_dams", "catchments", "annual_maxima"])];
            rows.RemoveAt(random.Next(rows.Count));
        }

        private void Shuffle() =>
            study.Tables.Values.ToList().ForEach(rows => random.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(rows)));

        private void AddYear() => study.AddMaximum(AnyRow("gauges")["id"], 1950 + ++lastNumber, random.Next(200, 1400));

        private void AddSeries()
        {
            (string gauge, var first) = (AnyRow("gauges")["id"], new DateOnly(1950 + ++lastNumber, 1, 1));
            study.Tables["rainfall"].AddRange(Enumerable.Range(0, 365).Select(day => new Cells
            {
                ["gauge_id"] = gauge,
                ["time"] = first.AddDays(day).ToString("O", CultureInfo.InvariantCulture),
                ["depth_mm"] = InventedSurvey.Text(random.Next(20) == 0 ? random.Next(600) : 0),
            }));
        }

        private void Relink()
        {
            AnyRow("check_dams")["catchment_id"] = AnyRow("catchments")["id"];
            AnyRow("catchments")["gauge_id"] = string.Join(';', new[] { AnyRow("gauges")["id"], AnyRow("gauges")["id"] }.Distinct());
        }

        private void Move()
        {
            Cells catchment = AnyRow("catchments");
            Cells gauge = AnyRow("gauges");
            Place(gauge);
            (catchment["gauge_id"], catchment["longitude"], catchment["latitude"]) = ("", gauge["longitude"], gauge["latitude"]);
        }

        private void Break()
        {
            (string table, string column) = Any([.. Figures, ("check_dams", "catchment_id"), ("catchments", "gauge_id")]);
            Cells row = AnyRow(table);
            string sound = row[column];
            row[column] = Any(["twelve", "-5"]);
            mends.Push(() => row[column] = sound);
        }

        private void Mend() => (mends.Count > 0 ? mends.Pop() : Break)();

        private void Rename() => AnyRow("check_dams")["name"] = $"Renamed {++lastNumber}";

        private Cells Copy(string table)
        {
            study.Tables[table].Add(new Cells(AnyRow(table)) { ["id"] = $"N{++lastNumber}" });
            return study.Tables[table][^1];
        }

        private void Place(Cells row) => (row["longitude"], row["latitude"]) =
            (InventedSurvey.Text(120.5 + random.NextDouble()), InventedSurvey.Text(22.5 + (2 * random.NextDouble())));

        private Cells AnyRow(string table) => Any(study.Tables[table]);

        private T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
    }
}
