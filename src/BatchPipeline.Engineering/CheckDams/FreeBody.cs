using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>One metre of the spillway section in one load case, with whatever lies over its upstream face as far as the heel.</summary>
/// <remarks>
/// On the safe side, the openings lighten the dam but not its loads, and tailwater lifts it without pushing back. Rankine's thrust
/// acts on the vertical through the heel, so the deposit over the face is part of the body. Coulomb's acts on the face itself and
/// already holds that wedge.
/// </remarks>
internal readonly struct FreeBody
{
    private readonly CheckDam dam;
    private readonly DamBody body;
    private readonly double baseWidthM;
    private readonly double depositRunM;
    private readonly double planeHeightM;
    private readonly bool isCoulomb;
    private readonly Angle thrustDirection;

    /// <summary>Sets up a case of <paramref name="dam"/> on <paramref name="body"/>, which is its own or a proposed one.</summary>
    public FreeBody(CheckDam dam, DamBody body, LoadCase loadCase)
    {
        (this.dam, this.body, Case, baseWidthM) = (dam, body, loadCase, body.BaseWidthM);
        Deposit deposit = dam.Deposit;
        Angle surface = loadCase.IsFilled ? deposit.Slope : Angle.Zero;
        DepositAtFaceM = loadCase.IsFilled ? body.HeightM : deposit.PartialHeightM;
        depositRunM = body.UpstreamSlope * DepositAtFaceM;
        DepositAtHeelM = DepositAtFaceM + depositRunM * surface.Tan; // eq. 3-52

        Angle? wallFriction = loadCase.Event == LoadEvent.Debris ? null : CoulombWallFriction(dam, body);
        isCoulomb = wallFriction.HasValue;
        Angle batter = isCoulomb ? Angle.OfTangent(body.UpstreamSlope) : Angle.Zero;
        Angle obliquity = wallFriction ?? surface;
        planeHeightM = isCoulomb ? DepositAtFaceM : DepositAtHeelM;
        thrustDirection = obliquity + batter;
        ActiveCoefficient = deposit.ActiveCoefficient(batter, obliquity, surface, Angle.Zero);
        SeismicActiveCoefficient = loadCase.Event == LoadEvent.Earthquake
            ? deposit.ActiveCoefficient(batter, obliquity, surface, dam.Earthquake.Tilt)
            : 0;
    }

    public LoadCase Case { get; }

    /// <summary>zf.</summary>
    public double DepositAtFaceM { get; }

    /// <summary>z.</summary>
    public double DepositAtHeelM { get; }

    /// <summary>The x at which the deposit's surface meets the face.</summary>
    public double DepositEdgeM => baseWidthM - depositRunM;

    /// <summary>zw, the height of the still water.</summary>
    public double WaterLevelM => HasPool ? body.HeightM : DepositAtHeelM;

    /// <summary>Ka.</summary>
    public double ActiveCoefficient { get; }

    /// <summary>Kae; 0 outside the earthquake cases.</summary>
    public double SeismicActiveCoefficient { get; }

    // Water stands to the crest of a partly filled dam, except that a debris flow runs on the deposit itself.
    private bool HasPool => !Case.IsFilled && Case.Event != LoadEvent.Debris;

    private double WaterTM3 => dam.Torrent.WaterUnitWeightTM3;

    // Eqs. 3-44 and 3-52, for a coefficient of 1
    private double UnitEarthThrustTM => dam.Deposit.SubmergedUnitWeightTM3 * planeHeightM * planeHeightM / 2;

    /// <summary>δ where Coulomb's theory is asked for and holds for this face; else null.</summary>
    public static Angle? CoulombWallFriction(CheckDam dam, DamBody body) =>
        dam.Deposit.WallFriction is { } friction && Deposit.CoulombHolds(friction, Angle.OfTangent(body.UpstreamSlope), dam.Earthquake.Tilt)
            ? friction
            : null;

    /// <summary>u, the depth of the flood or debris flow above the still water.</summary>
    public double DepthOnTopM(in Flows flows) =>
        Case.Event switch { LoadEvent.Flood => flows.Flood.LoadDepthM, LoadEvent.Debris => flows.Surge.DepthM, _ => 0 };

    /// <summary>Sums the case's forces and judges them. Each is also listed in <paramref name="rows"/>, if given.</summary>
    public Stability Under(in Flows flows, ImmutableArray<ExhibitRow>.Builder? rows = null)
    {
        var forces = new ForceTable(rows);
        AddWeights(ref forces);
        AddEarth(ref forces, ForceLabels.Earth, ActiveCoefficient * UnitEarthThrustTM, planeHeightM / 3);

        // Eq. 3-42. A debris flow's pore water is continuous with the deposit's; an overflow's head is a row of its own.
        double headM = WaterLevelM + DepthOnTopM(flows);
        double wettedM = Case.Event == LoadEvent.Debris ? headM : WaterLevelM;
        forces.Water(ForceLabels.Water, WaterTM3 * wettedM * wettedM / 2, wettedM / 3);
        forces.Uplift(ForceLabels.HeelUplift, dam.Foundation.UpliftCoefficient * headM * baseWidthM / 2, 2 * baseWidthM / 3); // eq. 3-66

        switch (Case.Event)
        {
            case LoadEvent.Earthquake:
                AddEarthquake(ref forces);
                break;
            case LoadEvent.Flood:
                AddFlood(ref forces, flows.Flood);
                break;
            case LoadEvent.Debris when dam.Debris is { } debris:
                AddDebris(ref forces, debris, flows.Surge);
                break;
        }

        return new Stability(dam, body, forces);
    }

    // In an earthquake each solid weight also pushes downstream, by Kh times itself (eq. 3-68).
    private void AddWeights(ref ForceTable forces)
    {
        double kh = Case.Event == LoadEvent.Earthquake ? dam.Earthquake.Horizontal : 0;
        (double heightM, double slabM, double crestM) = (body.HeightM, body.SlabLengthM, body.CrestStartM);
        (double w1, double w2, double w3, double w4) = (body.DownstreamWedgeTM, body.CoreTM, body.UpstreamWedgeTM, body.SlabTM);
        forces.Force(ForceLabels.DownstreamWedge, w1, slabM + 2 * (crestM - slabM) / 3, kh * w1, heightM / 3);
        forces.Force(ForceLabels.Core, w2, crestM + body.CrestWidthM / 2, kh * w2, heightM / 2);
        forces.Force(ForceLabels.UpstreamWedge, w3, body.CrestEndM + body.UpstreamRunM / 3, kh * w3, heightM / 3);
        forces.Force(ForceLabels.Slab, w4, slabM / 2, kh * w4, body.SlabThicknessM / 2);
        if (!isCoulomb)
        {
            double w5 = dam.Deposit.SubmergedUnitWeightTM3 * depositRunM * DepositAtHeelM / 2;
            forces.Force(ForceLabels.DepositOverFace, w5, baseWidthM - depositRunM / 3, kh * w5, (DepositAtFaceM + DepositAtHeelM) / 3);
        }

        // The pore water is in this row and only here; the example of §4.1 counts it twice.
        double waterRunM = HasPool ? body.UpstreamRunM : depositRunM;
        forces.Weight(ForceLabels.WaterOverFace, WaterTM3 * waterRunM * WaterLevelM / 2, baseWidthM - waterRunM / 3);
    }

    private void AddEarthquake(ref ForceTable forces)
    {
        Earthquake quake = dam.Earthquake;
        double addedCoefficient = Math.Max(0, SeismicActiveCoefficient * (1 - quake.Vertical) - ActiveCoefficient);
        AddEarth(ref forces, ForceLabels.SeismicEarth, addedCoefficient * UnitEarthThrustTM, 0.6 * planeHeightM); // eqs. 3-60, 3-62
        if (dam.Type == DamType.Solid)
        {
            double heightM = body.HeightM;
            forces.Push(ForceLabels.Hydrodynamic, 7.0 / 12 * quake.Horizontal * WaterTM3 * heightM * heightM, 0.4 * heightM); // eq. 3-43
        }
    }

    // The surface falls from hL above the heel to hc at the crest's upstream edge and hk at its brink (table 4-5).
    private void AddFlood(ref ForceTable forces, in Flood flood)
    {
        (double hL, double hc, double hk) = (flood.LoadDepthM, flood.CriticalDepthM, flood.BrinkDepthM);
        (double crestM, double runM) = (body.CrestWidthM, body.UpstreamRunM);
        forces.Water(ForceLabels.OverflowHead, WaterTM3 * hL * WaterLevelM, WaterLevelM / 2);
        forces.Weight(ForceLabels.CrestRectangle, WaterTM3 * hk * crestM, body.CrestStartM + crestM / 2);
        forces.Weight(ForceLabels.CrestTriangle, WaterTM3 * (hc - hk) * crestM / 2, body.CrestStartM + 2 * crestM / 3);
        forces.Weight(ForceLabels.FaceRectangle, WaterTM3 * hc * runM, baseWidthM - runM / 2);
        forces.Weight(ForceLabels.FaceTriangle, WaterTM3 * (hL - hc) * runM / 2, baseWidthM - runM / 3);
        Foundation foundation = dam.Foundation;
        double upliftTM = foundation.UpliftCoefficient * foundation.TailwaterDepthM * baseWidthM / 2; // eq. 3-65
        forces.Uplift(ForceLabels.ToeUplift, upliftTM, baseWidthM / 3);
    }

    private void AddDebris(ref ForceTable forces, Debris debris, in Surge surge)
    {
        double depthM = surge.DepthM;
        double bareRiseM = Math.Min(depthM, body.HeightM - DepositAtFaceM);
        double bareRunM = body.UpstreamSlope * bareRiseM;
        forces.Weight(ForceLabels.DebrisOnDeposit, debris.UnitWeightTM3 * depositRunM * depthM, baseWidthM - depositRunM / 2);
        forces.Weight(ForceLabels.DebrisTriangle, debris.UnitWeightTM3 * bareRunM * bareRiseM / 2, DepositEdgeM - bareRunM / 3);
        forces.Weight(ForceLabels.DebrisRectangle, debris.UnitWeightTM3 * bareRunM * (depthM - bareRiseM), DepositEdgeM - bareRunM / 2);

        double pressureTM2 = ActiveCoefficient * debris.SurchargeTM2(depthM);
        AddEarth(ref forces, ForceLabels.Surcharge, pressureTM2 * DepositAtHeelM, DepositAtHeelM / 2);
        AddEarth(ref forces, ForceLabels.DebrisGrains, pressureTM2 * depthM / 2, DepositAtHeelM + depthM / 3);
        forces.Push(ForceLabels.FluidImpact, surge.FluidForceTM, DepositAtFaceM + depthM / 2);
        forces.Push(ForceLabels.Boulder, surge.BoulderForceT / debris.ImpactWidthM, DepositAtFaceM + debris.BoulderDiameterM / 2);
    }

    private void AddEarth(ref ForceTable forces, string label, double thrustTM, double yM)
    {
        double xM = isCoulomb ? baseWidthM - yM * body.UpstreamSlope : baseWidthM;
        forces.Earth(label, thrustTM * thrustDirection.Sin, xM, thrustTM * thrustDirection.Cos, yM);
    }
}
