using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using Columns = BatchPipeline.Engineering.CheckDams.CheckDamColumns;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>Takes one dam through the handbook's steps, and writes down what the formulas return.</summary>
internal sealed class DamCalculation(CheckDam dam, Worksheet sheet)
{
    private const double MaxCredibleVelocityMS = 20;

    private readonly Flows flows = Flows.At(dam, dam.Torrent.PeakFlowM3S, dam.AsDesigned);

    public void Write()
    {
        WriteFlood(DamCatalogue.Flood, flows.Flood);
        if (dam.Debris is not null)
        {
            WriteDebris(DamCatalogue.Debris, dam.Debris, flows.Surge);
        }

        WriteSection(DamCatalogue.Section, dam.Body, dam.Earthquake);
        foreach (LoadCase loadCase in LoadCase.Of(dam))
        {
            WriteCase(DamCatalogue.Of(loadCase), new FreeBody(dam, dam.Body, loadCase));
        }

        if (dam.Debris is not null)
        {
            WriteColumn(DamCatalogue.Column, dam.Debris, flows.Surge);
            WriteWing(DamCatalogue.Wing, Wing.LoadFrom(dam.Debris, flows.Surge));
        }

        sheet.Write(DamCatalogue.Wing.Superelevation, dam.Wing.SuperelevationM(dam.Spillway, flows));
        new ProportioningRules(dam, flows, sheet).Apply();
        WriteRanking(DamCatalogue.Ranking);
        WarnOfInputs();
    }

    private void WriteFlood(FloodCatalogue keys, in Flood flood)
    {
        sheet.Write(keys.PeakFlow, dam.Torrent.PeakFlowM3S);
        sheet.Write(keys.DesignFlow, flood.DesignFlowM3S);
        sheet.Write(keys.Depth, flood.DepthM);
        sheet.Write(keys.Freeboard, Spillway.RequiredFreeboardM(flood.DesignFlowM3S));
        sheet.Write(keys.Capacity, dam.Spillway.CapacityM3S);
        sheet.Write(keys.LoadDepth, flood.LoadDepthM);
        sheet.Write(keys.CriticalDepth, flood.CriticalDepthM);
        sheet.Write(keys.BrinkDepth, flood.BrinkDepthM);
        sheet.Check(keys.CapacityCheck, new Limit(flood.DepthM, dam.Spillway.HeightM));
    }

    private void WriteDebris(DebrisCatalogue keys, Debris debris, in Surge surge)
    {
        sheet.Write(keys.EquilibriumConcentration, debris.EquilibriumConcentration);
        sheet.Write(keys.Concentration, debris.Concentration);
        sheet.Write(keys.UnitWeight, debris.UnitWeightTM3);
        sheet.Write(keys.PeakFlow, surge.FlowM3S);
        sheet.Write(keys.Depth, surge.DepthM);
        sheet.Write(keys.Velocity, surge.VelocityMS);
        sheet.Write(keys.BoulderVelocity, surge.BoulderVelocityMS);
        sheet.Write(keys.FluidForce, surge.FluidForceTM);
        sheet.Write(keys.BoulderForce, surge.BoulderForceT);
        sheet.Write(keys.BoulderLoad, surge.BoulderForceT / debris.ImpactWidthM);
        if (debris.IsCapped)
        {
            sheet.Warn(DamCatalogue.ConcentrationCapped, debris.EquilibriumConcentration, debris.Concentration);
        }

        if (Math.Max(surge.VelocityMS, surge.BoulderVelocityMS) is > MaxCredibleVelocityMS and var velocityMS)
        {
            sheet.Warn(DamCatalogue.DebrisVelocityHigh, velocityMS);
        }

        if (debris.IsTooDenseForTakahashi && dam.AsDesigned.DebrisVelocityMS is null)
        {
            sheet.Warn(DamCatalogue.TakahashiOutOfRange);
        }
    }

    private void WriteSection(SectionCatalogue keys, DamBody body, Earthquake quake)
    {
        sheet.Write(keys.BaseWidth, body.BaseWidthM);
        sheet.Write(keys.ClosureRatio, body.ClosureRatio);
        sheet.Write(keys.Weight, body.WeightTM);
        sheet.Write(keys.SubmergedUnitWeight, dam.Deposit.SubmergedUnitWeightTM3);
        sheet.Write(keys.HeelHeight, body.HeightM + body.UpstreamRunM * dam.Deposit.Slope.Tan);
        sheet.Write(keys.SeismicZone, quake.Zone?.ToString());
        sheet.Write(keys.SeismicCoefficient, quake.Horizontal);
        sheet.Write(keys.SeismicAngle, quake.Tilt.Degrees);
        sheet.Write(keys.PassiveResistance, dam.Foundation.HasKey ? dam.Foundation.PassiveResistanceTM(dam.Deposit) : null);
        sheet.Exhibit(keys.Outline, Outline(body));
        sheet.Exhibit(keys.MiddleThird, [ExhibitRow.Of("", body.BaseWidthM / 3, 2 * body.BaseWidthM / 3)]);
    }

    // The slab's top runs on until it meets the downstream face.
    private static ImmutableArray<ExhibitRow> Outline(DamBody body)
    {
        double slabTopM = Math.Min(body.SlabThicknessM, body.HeightM);
        ReadOnlySpan<ExhibitRow> slab = body.SlabLengthM > 0
            ? [ExhibitRow.Of("", 0, slabTopM), ExhibitRow.Of("", body.SlabLengthM + body.DownstreamSlope * slabTopM, slabTopM)]
            : [];
        return
        [
            ExhibitRow.Of(SectionCatalogue.ToeLabel, 0, 0),
            .. slab,
            ExhibitRow.Of(SectionCatalogue.CrestStartLabel, body.CrestStartM, body.HeightM),
            ExhibitRow.Of(SectionCatalogue.CrestEndLabel, body.CrestEndM, body.HeightM),
            ExhibitRow.Of(SectionCatalogue.HeelLabel, body.BaseWidthM, 0),
        ];
    }

    private void WriteCase(CaseCatalogue keys, in FreeBody free)
    {
        var rows = ImmutableArray.CreateBuilder<ExhibitRow>(keys.Forces.RowLabels.Length);
        Stability stability = free.Under(flows, rows);
        ForceTable forces = stability.Forces;
        sheet.Write(keys.ActiveCoefficient, free.ActiveCoefficient);
        if (keys.SeismicActiveCoefficient is { } seismicCoefficient)
        {
            sheet.Write(seismicCoefficient, free.SeismicActiveCoefficient);
        }

        sheet.Write(keys.WaterThrust, forces.WaterThrustTM);
        sheet.Write(keys.EarthThrust, forces.EarthThrustTM);
        if (keys.Inertia is { } inertia)
        {
            sheet.Write(inertia, dam.Earthquake.Horizontal * dam.Body.WeightTM);
        }

        sheet.Write(keys.Uplift, forces.UpliftTM);
        sheet.Write(keys.VerticalForce, forces.VerticalTM);
        sheet.Write(keys.HorizontalForce, forces.HorizontalTM);
        sheet.Write(keys.ResistingMoment, forces.ResistingMomentTmM);
        sheet.Write(keys.OverturningMoment, forces.OverturningMomentTmM);
        sheet.Write(keys.OverturningFactor, stability.OverturningFactor);
        sheet.Write(keys.SlidingFactor, stability.SlidingFactor);
        sheet.Write(keys.Resultant, stability.ResultantM);
        sheet.Write(keys.Eccentricity, stability.EccentricityM);
        sheet.Write(keys.ToePressure, stability.Pressures?.ToeTM2);
        sheet.Write(keys.HeelPressure, stability.Pressures?.HeelTM2);
        foreach (StabilityCheck check in Stability.Checks)
        {
            sheet.Check(keys[check], stability[check]);
        }

        double surfaceM = free.WaterLevelM + free.DepthOnTopM(flows);
        sheet.Exhibit(keys.Forces, rows.DrainToImmutable());
        sheet.Exhibit(
            keys.Levels, [ExhibitRow.Of("", free.DepositEdgeM, free.DepositAtFaceM, free.DepositAtHeelM, free.WaterLevelM, surfaceM)]);
    }

    private void WriteColumn(ColumnCatalogue keys, Debris debris, in Surge surge)
    {
        if (dam.Column is { } column)
        {
            ColumnLoad load = column.LoadFrom(dam, debris, surge);
            sheet.Write(keys.WaterThrust, load.WaterThrustT);
            sheet.Write(keys.EarthThrust, load.EarthThrustT);
            sheet.Write(keys.Moment, load.MomentTm);
            sheet.Write(keys.PlainMomentCapacity, column.PlainMomentCapacityTm);
            sheet.Write(keys.PlainShearCapacity, column.PlainShearCapacityT);
            sheet.Write(keys.RequiredDepth, column.RequiredDepthM(surge));
            sheet.Write(keys.RequiredSteel, column.RequiredSteelMm2(load));
            sheet.Check(keys.Shear, column.Shear(surge));
            sheet.Check(keys.Bending, column.Bending(load));
        }
        else if (dam.Type == DamType.Comb)
        {
            sheet.NotChecked(keys.Shear, Columns.ColumnWidth);
            sheet.NotChecked(keys.Bending, Columns.ColumnWidth);
        }
    }

    private void WriteWing(WingCatalogue keys, in WingLoad load)
    {
        Wing wing = dam.Wing;
        sheet.Write(keys.Moment, load.MomentTmM);
        sheet.Write(keys.ShearForce, load.ShearTM);
        ReadOnlySpan<Column> reinforced = [Columns.WingThickness, Columns.WingBarSize, Columns.WingBarSpacing];
        sheet.Check(keys.Reinforcement, wing.Reinforcement(load), dam.Cells, reinforced);
        sheet.Check(keys.Bond, wing.Bond(load), dam.Cells, reinforced);
        sheet.Check(keys.Shear, wing.Shear(load), dam.Cells, Columns.WingThickness);
        sheet.Check(keys.Anchorage, wing.Anchorage(), dam.Cells, Columns.WingBarSize, Columns.WingAnchorage);
    }

    private void WriteRanking(RankingCatalogue keys)
    {
        var critical = CriticalFlow.Of(dam);
        (double Years, string Bound)? period = critical.ReturnPeriod(dam.Torrent.Peaks);
        sheet.Write(keys.CriticalFlow, critical.PeakFlowM3S);
        sheet.Write(keys.CriticalCheck, critical.Check.Key);
        sheet.Write(keys.ReturnPeriod, period?.Years);
        sheet.Write(keys.ReturnPeriodBound, period?.Bound);
        sheet.Write(keys.RequiredSlope, RequiredSlope.Of(dam, flows));
    }

    private void WarnOfInputs()
    {
        if (dam.Deposit.WallFriction is not null && FreeBody.CoulombWallFriction(dam, dam.Body) is null)
        {
            sheet.Warn(DamCatalogue.CoulombNotApplicable);
        }

        if (dam.Foundation.Friction > dam.Foundation.Type.MaxFrictionCoefficient)
        {
            sheet.Warn(DamCatalogue.FrictionAboveTable, dam.Foundation.Friction, dam.Foundation.Type.MaxFrictionCoefficient);
        }

        if (dam.Type == DamType.Grid && dam.Body.IsClosureAssumed)
        {
            sheet.Warn(DamCatalogue.GridWeightAssumed);
        }

        if ((dam.Deposit.Friction - dam.Deposit.Slope - dam.Earthquake.Tilt).Sin < 0)
        {
            sheet.Warn(DamCatalogue.SeismicWedgeUnstable);
        }

        if (dam.Earthquake is { UnknownPlace: { } place, Zone: { } zone })
        {
            sheet.Warn(DamCatalogue.SeismicZoneUnknown, place, zone.ToString());
        }
    }
}
