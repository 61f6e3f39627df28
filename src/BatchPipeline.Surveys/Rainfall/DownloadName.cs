using System.Globalization;
using System.Text.RegularExpressions;

namespace BatchPipeline.Surveys.Rainfall;

/// <summary>What a download says only in its name, as <c>42HA10-2019-Precipitation-day.csv</c> does.</summary>
internal sealed partial record DownloadName(string Station, int? Year, int? Month, int? Day, string Rest)
{
    public static DownloadName Of(string path)
    {
        GroupCollection parts = Parts().Match(Path.GetFileName(path)).Groups;
        int? Number(string part) => parts[part].Success ? int.Parse(parts[part].ValueSpan, CultureInfo.InvariantCulture) : null;
        return new DownloadName(parts["station"].Value.Trim(), Number("year"), Number("month"), Number("day"), parts["rest"].Value);
    }

    [GeneratedRegex(
        @"^(?<station>.[^-_.]*)([-_](?<year>[0-9]{4})([-_](?<month>[0-9]{1,2})([-_](?<day>[0-9]{1,2}))?)?(?![0-9]))?(?<rest>.*)$",
        RegexOptions.Singleline)]
    private static partial Regex Parts();
}
