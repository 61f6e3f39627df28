using MathNet.Numerics.Statistics;

namespace BatchPipeline.Engineering.Rainfall;

/// <summary>A gauge's maxima of one duration, year by year.</summary>
internal static class AnnualRecord
{
    /// <summary>Joins the maxima that were entered with those of the readings.</summary>
    /// <remarks>
    /// An incomplete year's maximum is only a lower bound. It is kept where it exceeds the median of the other years, so that a typhoon
    /// counts in the year that it falls or knocks out the gauge.
    /// </remarks>
    public static SortedList<int, double> Of(
        int durationH, ImmutableArray<AnnualMaximum> maxima, ImmutableArray<SeriesYear> series, double fixedDayFactor)
    {
        SortedList<int, double> depthsMm = [];
        foreach (AnnualMaximum maximum in maxima)
        {
            if (maximum.DurationH == durationH && maximum.DepthMm is { } depthMm and > 0)
            {
                depthsMm[maximum.Year] = depthMm;
            }
        }

        List<(int Year, double DepthMm)> incomplete = [];
        foreach (SeriesYear year in series)
        {
            if (year.MaximumMm(durationH, fixedDayFactor) is not { } depthMm)
            {
                continue;
            }

            if (depthsMm.TryGetValue(year.Year, out double enteredMm) || year.IsComplete)
            {
                depthsMm[year.Year] = Math.Max(enteredMm, depthMm);
            }
            else
            {
                incomplete.Add((year.Year, depthMm));
            }
        }

        double medianMm = depthsMm.Count > 0 ? depthsMm.Values.Median() : double.PositiveInfinity;
        foreach ((int year, double depthMm) in incomplete.Where(each => each.DepthMm > medianMm))
        {
            depthsMm.Add(year, depthMm);
        }

        return depthsMm;
    }
}
