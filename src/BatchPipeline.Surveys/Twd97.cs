using System.Numerics;
using BatchPipeline.Engineering.Inventories;

namespace BatchPipeline.Surveys;

/// <summary>TWD97 TM2, zone 121 (EPSG:3826): transverse Mercator on GRS 80, which is WGS 84 to within a metre.</summary>
internal static class Twd97
{
    private const double SemiMajorAxisM = 6_378_137;
    private const double Flattening = 1 / 298.257222101;
    private const double Scale = 0.9999;
    private const double FalseEastingM = 250_000;
    private const double CentralMeridianDeg = 121;

    /// <summary>By Krüger's series to the third power of n, good to a millimetre in Taiwan.</summary>
    public static Position ToDegrees(double eastingM, double northingM)
    {
        const double N = Flattening / (2 - Flattening), N2 = N * N, N3 = N2 * N;
        const double RectifyingRadiusM = SemiMajorAxisM / (1 + N) * (1 + (N2 / 4) + (N2 * N2 / 64));
        Complex grid = new Complex(northingM, eastingM - FalseEastingM) / (Scale * RectifyingRadiusM);
        Complex sphere = grid
            - (((N / 2) - (2 * N2 / 3) + (37 * N3 / 96)) * Complex.Sin(2 * grid))
            - (((N2 / 48) + (N3 / 15)) * Complex.Sin(4 * grid))
            - (17 * N3 / 480 * Complex.Sin(6 * grid));
        double conformal = Math.Asin(Math.Sin(sphere.Real) / Math.Cosh(sphere.Imaginary));
        double latitude = conformal
            + (((2 * N) - (2 * N2 / 3) - (2 * N3)) * Math.Sin(2 * conformal))
            + (((7 * N2 / 3) - (8 * N3 / 5)) * Math.Sin(4 * conformal))
            + (56 * N3 / 15 * Math.Sin(6 * conformal));
        double longitudeDeg = CentralMeridianDeg + double.RadiansToDegrees(Math.Atan2(Math.Sinh(sphere.Imaginary), Math.Cos(sphere.Real)));

        // To a centimetre: the last bits of a sine differ between machines.
        return new Position(Math.Round(longitudeDeg, 7), Math.Round(double.RadiansToDegrees(latitude), 7));
    }
}
