using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>A demand and its capacity. Both count to nine decimals, so that a dimension exactly at its limit passes.</summary>
internal readonly record struct Limit(double Demand, double Capacity)
{
    /// <summary>Stands for a check whose figure does not exist, as when a dam floats or topples. It fails.</summary>
    public static Limit Lost => new(1, 0);

    public double Utilisation => Checked.UtilisationOf(Round(Demand), Round(Capacity));

    // Rounding keeps order and moves a figure by under 1e-9, so the searches need it only for a near miss.
    public bool Passes => Demand <= Capacity || (Demand - Math.Max(Capacity, 0) < 1e-8 && Utilisation <= 1);

    public static double Round(double figure) => Math.Round(figure, 9);

    /// <summary>Null if either figure is unknown.</summary>
    public static Limit? Of(double? demand, double? capacity) =>
        demand.HasValue && capacity.HasValue ? new Limit(demand.Value, capacity.Value) : null;
}

internal static class LimitWriting
{
    public static void Check(this Worksheet sheet, CheckRule rule, Limit limit) =>
        sheet.Check(rule, Limit.Round(limit.Demand), Limit.Round(limit.Capacity));

    /// <summary>Writes the check, or where it has no limit, those of the columns that it <paramref name="needs"/> that are empty.</summary>
    public static void Check(this Worksheet sheet, CheckRule rule, Limit? limit, Row cells, params ReadOnlySpan<Column> needs)
    {
        if (limit is { } known)
        {
            sheet.Check(rule, known);
            return;
        }

        var missing = new List<Column>(needs.Length);
        foreach (Column column in needs)
        {
            if (!cells.Has(column))
            {
                missing.Add(column);
            }
        }

        sheet.NotChecked(rule, missing);
    }
}
