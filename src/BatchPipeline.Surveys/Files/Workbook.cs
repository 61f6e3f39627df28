using System.Text;
using BatchPipeline.Engineering.Inputs;
using ExcelDataReader;

namespace BatchPipeline.Surveys.Files;

/// <summary>An Excel workbook, open for as long as its sheets are read.</summary>
internal sealed class Workbook : IDisposable
{
    private readonly string name;
    private readonly string path;

    // Opening a reader loads the shared text and measures the sheets, so one is used again wherever it can be.
    private readonly Stack<IExcelDataReader> idle = [];

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public Workbook(string name, string path)
    {
        (this.name, this.path) = (name, path);
        var errors = Guard(() => WorkbookInspection.ErrorsBySheet(name, path));
        try
        {
            idle.Push(OpenReader());
            List<WorkbookSheet> sheets = [];
            for (IExcelDataReader reader = idle.Peek(); sheets.Count < reader.ResultsCount; Guard(reader.NextResult))
            {
                sheets.Add(new WorkbookSheet(
                    this, sheets.Count, $"{name} [{reader.Name}]", reader.Name, errors.GetValueOrDefault(reader.Name, [])));
            }

            Sheets = sheets.Count > 0
                ? [.. sheets]
                : throw new SurveyException(
                    new Origin(name, null), null, "no sheet", "an Excel Workbook, not a Strict Open XML Spreadsheet");
        }
        catch (SurveyException)
        {
            Dispose();
            throw;
        }
    }

    public ImmutableArray<WorkbookSheet> Sheets { get; }

    /// <summary>A reader before the first row of one sheet. Hand it back with <see cref="Return"/>.</summary>
    public IExcelDataReader Borrow(int sheetIndex) => Guard(() =>
    {
        IExcelDataReader reader = idle.TryPop(out IExcelDataReader? free) ? free : OpenReader();
        reader.Reset();
        for (int index = 0; index < sheetIndex; index++)
        {
            reader.NextResult();
        }

        return reader;
    });

    public void Return(IExcelDataReader reader) => idle.Push(reader);

    /// <summary>On a damaged file the library throws whatever its parser happens to meet, so every exception means that.</summary>
    public T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not (SurveyException or OutOfMemoryException or UnauthorizedAccessException))
        {
            const string Expected = "an XLSX workbook that is whole. Was the file cut off?";
            throw new SurveyException(new Origin(name, null), null, failure.Message, Expected);
        }
    }

    public void Dispose()
    {
        while (idle.TryPop(out IExcelDataReader? reader))
        {
            reader.Dispose();
        }
    }

    private IExcelDataReader OpenReader() => Guard(() =>
    {
        FileStream file = SurveyFile.OpenRead(path);
        try
        {
            return ExcelReaderFactory.CreateOpenXmlReader(file);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    });
}
