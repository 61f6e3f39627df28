using System.IO.Compression;
using System.Security;

namespace BatchPipeline.Surveys.Tests;

/// <summary>Writes workbooks from their XML, so that a test can hold what only Excel or another program would write.</summary>
internal static class Xlsx
{
    public const string Date = "1", DateAndTime = "2", Percent = "3", ThreeDigits = "4", TimeOfDay = "5";

    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A row of numbers, of text, and of cells written out in XML.</summary>
    public static string Row(params object?[] cells) => $"<row>{string.Concat(cells.Select(cell => cell switch
    {
        null => "<c/>",
        string xml when xml.StartsWith("<c", StringComparison.Ordinal) => xml,
        string text => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        _ => $"<c><v>{cell}</v></c>",
    }))}</row>";

    public static string Styled(double number, string style) => $"<c s='{style}'><v>{number}</v></c>";

    public static string Sheet(params string[] rows) => $"<sheetData>{string.Concat(rows)}</sheetData>";

    public static byte[] Of(params (string Name, string Xml)[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var package = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string part, string xml)
            {
                using var writer = new StreamWriter(package.CreateEntry(part).Open());
                writer.Write(xml);
            }

            string Each(Func<string, int, string> xmlOf) => string.Concat(sheets.Select((sheet, index) => xmlOf(sheet.Name, index + 1)));
            Add("xl/workbook.xml", $"""
                <workbook {Main} xmlns:r='{Links}'>
                <sheets>{Each((name, n) => $"<sheet name='{name}' sheetId='{n}' r:id='r{n}'/>")}</sheets></workbook>
                """);
            Add("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>
                {Each((_, n) => $"<Relationship Id='r{n}' Type='{Links}/worksheet' Target='worksheets/sheet{n}.xml'/>")}</Relationships>
                """);
            Add("xl/styles.xml", $"""
                <styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts>
                <cellXfs>{string.Concat(new[] { 0, 14, 22, 9, 164, 20 }.Select(id => $"<xf numFmtId='{id}' applyNumberFormat='1'/>"))}</cellXfs>
                </styleSheet>
                """);
            sheets.Index().ToList()
                .ForEach(sheet => Add($"xl/worksheets/sheet{sheet.Index + 1}.xml", $"<worksheet {Main}>{sheet.Item.Xml}</worksheet>"));
        }

        return bytes.ToArray();
    }
}
