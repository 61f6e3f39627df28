using System.Globalization;
using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.Tests;

/// <summary>All that an assessment holds, as lines that can be compared or hashed.</summary>
internal static class AssessmentText
{
    public static List<string> Of(Assessment assessment, string numberFormat)
    {
        // What is left of a difference of equal figures depends on the processor.
        string Number(double number) => (Math.Abs(number) < 1e-9 ? 0 : number).ToString(numberFormat, CultureInfo.InvariantCulture);
        return
        [
            .. assessment.Values.Concat(assessment.Assumed)
                .Select(value => $"{value.Key} {value.Datum.Text ?? Number(value.Datum.Number)}"),
            .. assessment.Checks.Select(check => $"{check.Key} {check.Severity} " + (check is Checked made
                ? $"{Number(made.Demand)} {Number(made.Capacity)}"
                : string.Join(' ', ((NotChecked)check).Missing))),
            .. assessment.Warnings.Select(warning => $"{warning.Code} {warning.Message} {string.Join(' ', warning.Arguments)}"),
            .. assessment.UpstreamWarnings.Select(warning => warning.ToString()),
            .. assessment.Errors.Select(error => error.ToString()),
            .. assessment.Exhibits.SelectMany(exhibit => exhibit.Rows
                .Select(row => $"{row.Label} {string.Join(' ', row.Cells.Select(cell => Number(cell)))}")
                .Prepend($"{exhibit.Key} {string.Join(' ', exhibit.Columns)}")),
        ];
    }
}
