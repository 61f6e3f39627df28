namespace BatchPipeline.Engineering.Runoff;

/// <summary>A point of a channel's long profile.</summary>
/// <param name="DistanceM">How far upstream it lies.</param>
/// <param name="ElevationM">The level of the bed.</param>
public readonly record struct ProfilePoint(double DistanceM, double ElevationM);

/// <summary>Mean slopes of a basin and of a channel, as rise over run. Permeable-type Dam handbook, §3.5.</summary>
/// <remarks>A profile runs upstream from the outlet. No table uses these slopes: Rziha's formula takes the fall over the length.</remarks>
public static class MeanSlope
{
    /// <summary>A basin's slope from the total length of its contours. Eq. 3-2.</summary>
    public static double ByContourLength(double contourIntervalM, double totalContourLengthM, double areaM2)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(contourIntervalM);
        ArgumentOutOfRangeException.ThrowIfNegative(totalContourLengthM);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(areaM2);
        return contourIntervalM * totalContourLengthM / areaM2;
    }

    /// <summary>A basin's slope from its contours, in order, and the area of the band between each two of them. Eq. 3-4.</summary>
    public static double ByContourArea(double contourIntervalM, IReadOnlyList<double> contourLengthsM, IReadOnlyList<double> bandAreasM2)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(bandAreasM2.Count, contourLengthsM.Count - 1);
        double bandLengthsM = contourLengthsM.Zip(contourLengthsM.Skip(1), (lower, upper) => (lower + upper) / 2).Sum();
        return ByContourLength(contourIntervalM, bandLengthsM, bandAreasM2.Sum());
    }

    /// <summary>A basin's slope from the contours that a grid's lines cross, both directions summed. Horton; eq. 3-5.</summary>
    public static double Horton(double contourIntervalM, int crossings, double gridLineLengthM)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(contourIntervalM);
        ArgumentOutOfRangeException.ThrowIfNegative(crossings);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(gridLineLengthM);
        return 1.571 * contourIntervalM * crossings / gridLineLengthM;
    }

    /// <summary>
    /// The slope of the line from the outlet that has the same area under it as the profile. Laurenson; eqs. 3-6 and 3-7.
    /// </summary>
    /// <remarks>Eq. 3-7 is printed without the factor 2 that a uniform slope needs to give itself.</remarks>
    public static double Laurenson(IReadOnlyList<ProfilePoint> profile)
    {
        Reach[] reaches = Reaches(profile);
        double lengthM = reaches.Sum(reach => reach.LengthM);
        return 2 * reaches.Sum(reach => reach.LengthM * reach.MeanHeightM) / (lengthM * lengthM);
    }

    /// <summary>The uniform slope with the profile's travel time, as Taylor and Schwarz define it. Every reach must rise.</summary>
    public static double TaylorSchwarz(IReadOnlyList<ProfilePoint> profile) => Math.Pow(MeanOfSlopes(profile, -0.5), -2);

    /// <summary>
    /// Eq. 3-8 as printed, with the arithmetic mean of √s for the harmonic. It is never below <see cref="TaylorSchwarz"/>.
    /// </summary>
    public static double TaylorSchwarzAsPrinted(IReadOnlyList<ProfilePoint> profile) => Math.Pow(MeanOfSlopes(profile, 0.5), 2);

    private static double MeanOfSlopes(IReadOnlyList<ProfilePoint> profile, double power)
    {
        Reach[] reaches = Reaches(profile);
        return reaches.All(reach => reach.Slope > 0)
            ? reaches.Sum(reach => reach.LengthM * Math.Pow(reach.Slope, power)) / reaches.Sum(reach => reach.LengthM)
            : throw new ArgumentException("Every reach must rise upstream.", nameof(profile));
    }

    private static Reach[] Reaches(IReadOnlyList<ProfilePoint> profile)
    {
        Reach[] reaches =
        [
            .. profile.Zip(profile.Skip(1), (lower, upper) => new Reach(
                upper.DistanceM - lower.DistanceM,
                upper.ElevationM - lower.ElevationM,
                ((lower.ElevationM + upper.ElevationM) / 2) - profile[0].ElevationM)),
        ];
        return reaches.Length > 0 && reaches.All(reach => reach.LengthM > 0)
            ? reaches
            : throw new ArgumentException("A profile needs two or more points at increasing distances.", nameof(profile));
    }

    private readonly record struct Reach(double LengthM, double RiseM, double MeanHeightM)
    {
        public double Slope => RiseM / LengthM;
    }
}
