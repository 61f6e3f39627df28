using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using Columns = BatchPipeline.Engineering.CheckDams.CheckDamColumns;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The rules between the cells of a dam's row. A contradiction is refused even in cells that the dam would not use.</summary>
internal static class CellRules
{
    public static void Apply(InputReader inputs)
    {
        if (inputs.Has(Columns.CatchmentId) && inputs.Subject.Upstream.IsEmpty)
        {
            inputs.Reject(Columns.CatchmentId, "a catchment that is assessed with the dam; on its own, a dam takes only peak_flow_m3_s");
        }
        else if (!inputs.Has(Columns.CatchmentId) && !inputs.Has(Columns.PeakFlow))
        {
            inputs.Reject(Columns.PeakFlow, $"{Columns.PeakFlow.Expected}, or else a catchment_id");
        }

        Row cells = inputs.Subject.Inputs;
        double heightM = cells.Get(Columns.Height);
        double frictionDeg = cells.Get(Columns.FrictionAngle);
        AtMost(Columns.PartialDepositHeight, heightM, "height_m");
        AtMost(Columns.OpeningHeight, heightM, "height_m");
        AtMost(Columns.TailwaterDepth, heightM, "height_m");
        Below(Columns.FoundationDepth, heightM, "height_m");
        Below(Columns.DepositSlope, frictionDeg, "friction_angle_deg");
        AtMost(Columns.WallFriction, frictionDeg, "friction_angle_deg");
        Below(Columns.DebrisConcentration, 1 - cells.Get(Columns.Porosity), "1 − porosity");
        AtMost(Columns.OpeningArea, 0.9 * cells.Number(Columns.FaceArea), "0.9 × face_area_m2");
        Below(Columns.BendInnerRadius, cells.Number(Columns.BendOuterRadius), "bend_outer_radius_m");
        Paired(Columns.OpeningArea, Columns.FaceArea);
        Paired(Columns.BendInnerRadius, Columns.BendOuterRadius);
        Paired(Columns.ColumnBarSize, Columns.ColumnBarCount);

        void AtMost(NumberColumn column, double? limit, string name)
        {
            if (cells.Number(column) is { } cell && limit is { } most && Limit.Round(cell) > Limit.Round(most))
            {
                inputs.Reject(column, $"at most {name}, which is {(Datum)Limit.Round(most)}");
            }
        }

        void Below(NumberColumn column, double? limit, string name)
        {
            if (cells.Number(column) is { } cell && limit is { } bound && Limit.Round(cell) >= Limit.Round(bound))
            {
                inputs.Reject(column, $"less than {name}, which is {(Datum)Limit.Round(bound)}");
            }
        }

        void Paired(Column first, Column second)
        {
            if (cells.Has(first) != cells.Has(second))
            {
                (Column given, Column empty) = cells.Has(first) ? (first, second) : (second, first);
                inputs.Reject(empty, $"{empty.Expected}, since {given} is given");
            }
        }
    }
}
