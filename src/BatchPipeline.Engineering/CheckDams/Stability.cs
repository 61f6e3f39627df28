namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The six checks of one load case.</summary>
internal enum StabilityCheck
{
    Overturning,
    MiddleThird,
    Sliding,
    Bearing,
    ConcreteStress,
    ConcreteShear,
}

/// <summary>How a section stands under the forces of one load case (§3.8).</summary>
internal readonly struct Stability
{
    private const double FactorCap = 99;

    private readonly CheckDam dam;
    private readonly DamBody body;

    public Stability(CheckDam dam, DamBody body, in ForceTable forces)
    {
        (this.dam, this.body, Forces) = (dam, body, forces);
        if (forces.VerticalTM > 0)
        {
            double resultantM = (forces.ResistingMomentTmM - forces.OverturningMomentTmM) / forces.VerticalTM;
            ResultantM = resultantM;
            Pressures = BasePressures(forces.VerticalTM, resultantM, body.BaseWidthM);
        }
    }

    public static ImmutableArray<StabilityCheck> Checks { get; } = [.. Enum.GetValues<StabilityCheck>()];

    public ForceTable Forces { get; }

    /// <summary>Eq. 3-77.</summary>
    public double OverturningFactor => Factor(Forces.ResistingMomentTmM, Forces.OverturningMomentTmM);

    /// <summary>Eqs. 3-81 and 3-83.</summary>
    public double SlidingFactor => Factor(
        dam.Foundation.Friction * Math.Max(Forces.VerticalTM, 0) + dam.Foundation.PassiveResistanceTM(dam.Deposit), Forces.HorizontalTM);

    /// <summary>xr, where the resultant meets the base; null if the dam floats.</summary>
    public double? ResultantM { get; }

    /// <summary>e, positive towards the toe as eq. 3-86 needs it; eq. 3-79 is printed with the other sign.</summary>
    public double? EccentricityM => body.BaseWidthM / 2 - ResultantM;

    /// <summary>Null if the dam floats or the resultant misses the base.</summary>
    public (double ToeTM2, double HeelTM2)? Pressures { get; }

    public bool Passes =>
        Sliding.Passes && MiddleThird.Passes && Overturning.Passes && Bearing.Passes && ConcreteStress.Passes && ConcreteShear.Passes;

    private Limit Overturning => new(dam.RequiredOverturningFactor, OverturningFactor);

    private Limit MiddleThird => EccentricityM is { } offsetM ? new(Math.Abs(offsetM), body.BaseWidthM / 6) : Limit.Lost;

    private Limit Sliding => new(dam.RequiredSlidingFactor, SlidingFactor);

    private Limit Bearing => MaxPressureTM2 is { } max ? new(max, dam.Foundation.AllowableBearingTM2) : Limit.Lost;

    // Table 3-12 allows 0.3 fc, and 1 kgf/cm² is 10 t/m². Only the share K of the section is concrete.
    private Limit ConcreteStress => MaxPressureTM2 is { } max ? new(max / body.ClosureRatio, 3 * body.StrengthKgfCm2) : Limit.Lost;

    // Table 3-12 allows 0.29 sqrt(fc). The slab takes no shear.
    private Limit ConcreteShear =>
        new(Forces.HorizontalTM / (body.ClosureRatio * (body.BaseWidthM - body.SlabLengthM)), 2.9 * Math.Sqrt(body.StrengthKgfCm2));

    private double? MaxPressureTM2 => Pressures is var (toe, heel) ? Math.Max(toe, heel) : null;

    public Limit this[StabilityCheck check] => check switch
    {
        StabilityCheck.Overturning => Overturning,
        StabilityCheck.MiddleThird => MiddleThird,
        StabilityCheck.Sliding => Sliding,
        StabilityCheck.Bearing => Bearing,
        StabilityCheck.ConcreteStress => ConcreteStress,
        _ => ConcreteShear,
    };

    /// <summary>A trapezium within the middle third (eq. 3-85); outside it a triangle, as the ground takes no tension (eq. 3-86).</summary>
    public static (double ToeTM2, double HeelTM2)? BasePressures(double verticalTM, double resultantM, double baseWidthM)
    {
        if (resultantM <= 0 || resultantM >= baseWidthM)
        {
            return null;
        }

        double skew = 3 - 6 * resultantM / baseWidthM; // 6 e / L
        return skew switch
        {
            > 1 => (2 * verticalTM / (3 * resultantM), 0),
            < -1 => (0, 2 * verticalTM / (3 * (baseWidthM - resultantM))),
            _ => (verticalTM / baseWidthM * (1 + skew), verticalTM / baseWidthM * (1 - skew)),
        };
    }

    private static double Factor(double resisting, double driving) => driving == 0 ? FactorCap : Math.Min(resisting / driving, FactorCap);
}
