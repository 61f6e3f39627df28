using BatchPipeline.Engineering.Numerics;

namespace BatchPipeline.Engineering.Breakwaters.Foundations;

/// <summary>What a caisson's base puts on the ground, which takes no tension.</summary>
/// <param name="WidthM">B.</param>
/// <param name="VerticalKnM">V, above 0.</param>
/// <param name="HorizontalKnM">P.</param>
/// <param name="HeelDistanceM">xr, from the heel to the resultant; between 0 and B/2.</param>
internal sealed record BaseReaction(double WidthM, double VerticalKnM, double HorizontalKnM, double HeelDistanceM)
{
    public double EccentricityM => WidthM / 2 - HeelDistanceM;

    /// <summary>θ, from the vertical.</summary>
    public double InclinationDeg => double.RadiansToDegrees(Math.Atan(HorizontalKnM / VerticalKnM));

    /// <summary>bc.</summary>
    public double ContactWidthM => IsInMiddleThird ? WidthM : 3 * HeelDistanceM;

    /// <summary>q1, at the heel.</summary>
    public double MaxPressureKnM2 =>
        IsInMiddleThird ? VerticalKnM / WidthM * (1 + 6 * EccentricityM / WidthM) : 2 * VerticalKnM / ContactWidthM;

    /// <summary>q2.</summary>
    public double MinPressureKnM2 => IsInMiddleThird ? VerticalKnM / WidthM * (1 - 6 * EccentricityM / WidthM) : 0;

    private bool IsInMiddleThird => EccentricityM <= WidthM / 6;

    /// <summary>Null if the caisson lifts off or the resultant passes the heel.</summary>
    public static BaseReaction? Of(Section section)
    {
        double verticalKnM = section.VerticalForceKnM, momentKnmM = section.RestoringMomentKnmM - section.HorizontalMomentKnmM;
        return verticalKnM > 0 && momentKnmM > 0
            ? new BaseReaction(section.Caisson.WidthM, verticalKnM, section.Forces.HorizontalKnM, momentKnmM / verticalKnM)
            : null;
    }

    /// <summary>The reaction at the sea bed, having spread through the mound at 30° either side of its inclination.</summary>
    public SeabedReaction SpreadThrough(Mound? mound)
    {
        double tiltDeg = Math.Min(InclinationDeg, 45), overburdenKnM2 = mound?.OverburdenKnM2 ?? 0;
        double widthM = ContactWidthM + (mound?.ThicknessM ?? 0) * (Degrees.Tan(30 + tiltDeg) + Degrees.Tan(30 - tiltDeg));
        double share = ContactWidthM / widthM;
        return new SeabedReaction(
            widthM, MaxPressureKnM2 * share + overburdenKnM2, MinPressureKnM2 * share + overburdenKnM2, overburdenKnM2);
    }
}

/// <summary>The load on the sea bed.</summary>
/// <param name="WidthM">b1.</param>
/// <param name="MaxPressureKnM2">q1′.</param>
/// <param name="MinPressureKnM2">q2′.</param>
/// <param name="OverburdenKnM2">γm D, the mound's part of both.</param>
internal sealed record SeabedReaction(double WidthM, double MaxPressureKnM2, double MinPressureKnM2, double OverburdenKnM2);
