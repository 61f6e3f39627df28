using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using Columns = BatchPipeline.Engineering.CheckDams.CheckDamColumns;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The handbook's advisory rules of proportion (§3.6 to §3.12). A rule is never judged on a default: it needs its cells.</summary>
internal sealed class ProportioningRules(CheckDam dam, Flows flows, Worksheet sheet)
{
    private static readonly RuleCatalogue Rules = DamCatalogue.Rules;

    private bool HasDebris => dam.Debris is not null;

    private bool IsOnRock => dam.Foundation.Type.IsRock;

    private double HeightM => dam.Body.HeightM;

    private double OverflowM => flows.Flood.DepthM;

    private double FloodClearanceM => OverflowM + Spillway.RequiredFreeboardM(flows.Flood.DesignFlowM3S);

    // Ds, from Shields's criterion with a critical stress of 0.05 (eqs. 3-35 and 3-37)
    private double MovableGrainM => OverflowM * dam.Torrent.BedSlope.Tan / (0.05 * (dam.Deposit.SpecificGravity - 1));

    public void Apply()
    {
        CheckSpillwayAndBody();
        if (dam.Type != DamType.Solid)
        {
            CheckOpenings();
        }

        CheckWings();
        CheckFoundation();
        CheckProtection();
    }

    private void CheckSpillwayAndBody()
    {
        Check(Rules.Freeboard, FloodClearanceM, dam.Spillway.HeightM);
        Check(Rules.OverflowDepth, OverflowM, IsOnRock ? 4 : 3);
        if (HasDebris)
        {
            Check(Rules.DebrisCapacity, flows.Surge.DepthM, dam.Spillway.HeightM);
        }

        if (!IsOnRock)
        {
            Check(Rules.Height, HeightM, 15);
        }

        Check(Rules.CrestWidth, HeightM >= 10 ? 2 : 1.5, dam.Body.CrestWidthM);
        Check(Rules.DownstreamSlope, dam.Body.DownstreamSlope, 0.3);
    }

    private void CheckOpenings()
    {
        sheet.Write(Rules.MovableGrain, MovableGrainM);
        sheet.Write(Rules.TheoreticalOpening, dam.Debris?.TheoreticalOpeningM(flows.Surge.DepthM));

        bool isGrid = dam.Type == DamType.Grid;
        double stonesPerGap = !isGrid ? 2 : dam.IsInSeries ? 1.5 : 1; // eq. 3-34; for a grid, §3.7 and appendix 4
        StopsStone(Rules.MaxOpening, Columns.OpeningWidth, stonesPerGap);
        if (!isGrid && !HasDebris)
        {
            AtLeast(Rules.MinOpening, Columns.OpeningWidth, MovableGrainM);
        }

        if (dam.Type == DamType.Slit)
        {
            AtLeast(Rules.AccessWidth, Columns.OpeningWidth, 2.5);
        }

        AtLeast(Rules.OpeningHeight, Columns.OpeningHeight, Math.Max(OverflowM, flows.Surge.DepthM));
        if (isGrid)
        {
            StopsStone(Rules.BeamSpacing, Columns.BeamSpacing, stonesPerGap);
            StopsStone(Rules.LowestBeam, Columns.LowestBeamHeight, 1.5);
            Limit? clearance = Limit.Of(Cell(Columns.NormalWaterDepth), Cell(Columns.LowestBeamHeight));
            sheet.Check(Rules.BeamClearance, clearance, dam.Cells, Columns.LowestBeamHeight, Columns.NormalWaterDepth);
        }
    }

    private void CheckWings()
    {
        double embedmentM = IsOnRock ? (HasDebris ? 1.5 : 1) : dam.Foundation.Type.Ground == Ground.Clay ? 1.5 : 2;
        Check(Rules.WingHeight, FloodClearanceM + (dam.Wing.SuperelevationM(dam.Spillway, flows) ?? 0), dam.Wing.HeightM);
        AtLeast(Rules.WingThickness, Columns.WingThickness, 1);
        AtLeast(Rules.WingGradient, Columns.WingGradient, HasDebris ? Math.Max(0.1, dam.Deposit.Slope.Tan) : 0.1);
        AtLeast(Rules.WingSlopedLength, Columns.WingSlopedLength, 5);
        AtLeast(Rules.WingEmbedment, Columns.WingEmbedment, embedmentM);
        AtLeast(Rules.BankClearance, Columns.BankClearance, 1);
    }

    private void CheckFoundation()
    {
        const double maxKeyWidthM = 5;
        AtLeast(Rules.FoundationDepth, Columns.FoundationDepth, 1);
        if (!IsOnRock)
        {
            AtLeast(Rules.KeyDepth, Columns.KeyDepth, 2);
        }

        if (dam.Foundation.HasKey)
        {
            AtLeast(Rules.KeyWidth, Columns.KeyWidth, Math.Min(dam.Body.BaseWidthM / 3, maxKeyWidthM));
            sheet.Check(Rules.KeyMaxWidth, Limit.Of(Cell(Columns.KeyWidth), maxKeyWidthM), dam.Cells, Columns.KeyWidth);
        }
    }

    private void CheckProtection()
    {
        double exposedM = HeightM - dam.Foundation.DepthM;
        double fallM = exposedM + OverflowM;
        switch (dam.Protection)
        {
            case null:
                sheet.Check(Rules.ProtectionLength, null, dam.Cells, Columns.ProtectionType, Columns.ProtectionLength);
                break;
            case ProtectionType.StillingBasin:
                CheckFloor((HeightM >= 15 ? 1.5 : 2) * fallM, thicknessFactor: 0.1); // eqs. 3-102, 3-103
                AtLeast(Rules.SillHeight, Columns.SillHeight, 0.1 * HeightM);
                break;
            case ProtectionType.Apron:
                CheckFloor(2 * (fallM + dam.ApronDropM), thicknessFactor: 0.2); // eqs. 3-104, 3-105
                break;
            case ProtectionType.SecondaryDam:
                AtLeast(Rules.ProtectionLength, Columns.ProtectionLength, 1.5 * fallM); // eq. 3-107
                AtLeast(Rules.Overlap, Columns.OverlapHeight, exposedM / 4); // eq. 3-106
                break;
        }

        void CheckFloor(double lengthM, double thicknessFactor)
        {
            double thicknessM = fallM switch { < 10 => 0.5, <= 15 => 1, _ => thicknessFactor * (0.6 * exposedM + 3 * OverflowM - 1) };
            double cutoffM = dam.Foundation.Type.Ground switch { Ground.HardRock => 0.5, Ground.SoftRock => 1, _ => 1.5 }; // table 3-17
            AtLeast(Rules.ProtectionLength, Columns.ProtectionLength, lengthM);
            AtLeast(Rules.ProtectionThickness, Columns.ProtectionThickness, thicknessM);
            AtLeast(Rules.Cutoff, Columns.CutoffDepth, cutoffM);
        }
    }

    // With debris flows the design stone is the boulder, and its default is too rough a guess to judge a gap by.
    private void StopsStone(CheckRule rule, NumberColumn gap, double stonesPerGap)
    {
        if (HasDebris)
        {
            sheet.Check(rule, Limit.Of(Cell(gap), stonesPerGap * Cell(Columns.BoulderDiameter)), dam.Cells, Columns.BoulderDiameter, gap);
        }
        else
        {
            sheet.Check(rule, Limit.Of(Cell(gap), stonesPerGap * MovableGrainM), dam.Cells, gap);
        }
    }

    private void AtLeast(CheckRule rule, NumberColumn dimension, double least) =>
        sheet.Check(rule, Limit.Of(least, Cell(dimension)), dam.Cells, dimension);

    private void Check(CheckRule rule, double demand, double capacity) => sheet.Check(rule, new Limit(demand, capacity));

    private double? Cell(NumberColumn column) => dam.Cells.Number(column);
}
