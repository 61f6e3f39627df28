namespace BatchPipeline.Engineering.Numerics;

/// <summary>Functions of an angle in degrees, exact at the multiples of 90°.</summary>
internal static class Degrees
{
    public static double Sin(double angleDeg) => double.SinPi(angleDeg / 180);

    public static double Cos(double angleDeg) => double.CosPi(angleDeg / 180);

    public static double Tan(double angleDeg) => Sin(angleDeg) / Cos(angleDeg);

    public static double Cot(double angleDeg) => Cos(angleDeg) / Sin(angleDeg);
}
