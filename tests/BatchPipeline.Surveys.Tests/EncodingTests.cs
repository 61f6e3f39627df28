namespace BatchPipeline.Surveys.Tests;

public sealed class EncodingTests : SurveyTest
{
    [Theory]
    [InlineData(65001, "\uFEFF", "白冷")]
    [InlineData(1200, "\uFEFF", "白冷")]
    [InlineData(1201, "\uFEFF", "白冷")]
    [InlineData(1200, "", "白冷")]
    [InlineData(1201, "", "白冷")]
    [InlineData(950, "", "白冷")]
    [InlineData(950, "", "許功蓋")] // each ends in the byte of a backslash
    [InlineData(950, "集水區一覽表\n", "粗坑溪")]
    [InlineData(932, "", "肘折")]
    [InlineData(932, "", "表ソの沢")]
    [InlineData(1252, "", "Fië Lürî-Veçtôbö")]
    [InlineData(1252, "", "O’Brien")]
    public void An_encoding_is_told_from_the_bytes(int codePage, string start, string name)
    {
        Folder.Write("gauges.csv", Encode($"{start}id,name\nA,{name}\n", codePage));

        Assert.Equal($"A {name}", Subjects());
    }

    [Fact]
    public void The_evidence_may_be_far_down_the_file()
    {
        Folder.Write("gauges.csv", Encode($"id,name\n{string.Concat(Enumerable.Range(0, 30_000).Select(n => $"G{n},\n"))}A,白冷", 950));

        Assert.Contains("A 白冷", Subjects());
    }

    [Theory]
    [InlineData(936, "备枯府敞")]
    [InlineData(949, "강릉")]
    [InlineData(1251, "Зело Гомипу")]
    [InlineData(950, "霧")]
    public void Text_that_could_be_in_another_encoding_is_not_guessed(int codePage, string name)
    {
        Folder.Write("gauges.csv", Encode($"id,name\nA,{name}\n", codePage));

        Assert.Contains("give the setting encoding", Refusal());
    }

    [Fact]
    public void The_setting_decides_what_is_in_doubt_and_leaves_what_is_not()
    {
        Folder.Write("gauges.csv", Encode("id,name\nA,霧\n", 950));
        Folder.Write("catchments.csv", Encode("id,name,area_ha\nB,肘折の沢,5\n", 932));

        Assert.Equal("A 霧 | B 肘折の沢 area_ha=5", Subjects(("encoding", "Big5")));
    }

    [Fact]
    public void A_stray_byte_is_its_rows_error()
    {
        Folder.Write("gauges.csv", [.. "id,name\nA,白冷\nB,Fi"u8, 0xEB]);

        Assert.StartsWith("A 白冷 | B: gauges.csv, row 3: found \"Fi\uFFFD\", expected utf-8 text", Subjects());
    }

    [Fact]
    public void A_stations_name_is_matched_in_any_width_on_a_machine_without_icu()
    {
        Folder.Write("gauges.csv", "id,dimensionless_station\nA,屏東（５）\nB,屏東(5)");

        Assert.Equal(Number("B", "mean_annual_rainfall_mm"), Number("A", "mean_annual_rainfall_mm"));
    }
}
