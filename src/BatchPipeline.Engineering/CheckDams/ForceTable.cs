using System.Runtime.CompilerServices;
using BatchPipeline.Engineering.Assessments;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>Sums the forces on one metre of dam and their moments about the toe. It lists them too, if given rows to fill.</summary>
internal struct ForceTable(ImmutableArray<ExhibitRow>.Builder? rows)
{
    /// <summary>Rv, downward.</summary>
    public double VerticalTM { get; private set; }

    /// <summary>Rh, downstream.</summary>
    public double HorizontalTM { get; private set; }

    /// <summary>Mr.</summary>
    public double ResistingMomentTmM { get; private set; }

    /// <summary>Mo, which includes the uplift's.</summary>
    public double OverturningMomentTmM { get; private set; }

    public double WaterThrustTM { get; private set; }

    public double EarthThrustTM { get; private set; }

    public double UpliftTM { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Weight(string label, double downwardTM, double xM)
    {
        VerticalTM += downwardTM;
        ResistingMomentTmM += downwardTM * xM;
        List(label, downwardTM, xM, 0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(string label, double downstreamTM, double yM)
    {
        HorizontalTM += downstreamTM;
        OverturningMomentTmM += downstreamTM * yM;
        List(label, 0, 0, downstreamTM, yM);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Force(string label, double downwardTM, double xM, double downstreamTM, double yM)
    {
        VerticalTM += downwardTM;
        ResistingMomentTmM += downwardTM * xM;
        HorizontalTM += downstreamTM;
        OverturningMomentTmM += downstreamTM * yM;
        List(label, downwardTM, xM, downstreamTM, yM);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Water(string label, double downstreamTM, double yM)
    {
        WaterThrustTM += downstreamTM;
        Push(label, downstreamTM, yM);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Earth(string label, double downwardTM, double xM, double downstreamTM, double yM)
    {
        EarthThrustTM += downstreamTM;
        Force(label, downwardTM, xM, downstreamTM, yM);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Uplift(string label, double upwardTM, double xM)
    {
        UpliftTM += upwardTM;
        VerticalTM -= upwardTM;
        OverturningMomentTmM += upwardTM * xM;
        List(label, -upwardTM, xM, 0, 0);
    }

    // A force of zero has no row, and a component of zero has no cells.
    private static void AddRow(
        ImmutableArray<ExhibitRow>.Builder rows, string label, double downwardTM, double xM, double downstreamTM, double yM)
    {
        (downwardTM, xM) = downwardTM == 0 ? (double.NaN, double.NaN) : (downwardTM, xM);
        (downstreamTM, yM) = downstreamTM == 0 ? (double.NaN, double.NaN) : (downstreamTM, yM);
        if (!double.IsNaN(downwardTM) || !double.IsNaN(downstreamTM))
        {
            rows.Add(ExhibitRow.Of(label, downwardTM, xM, downstreamTM, yM));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void List(string label, double downwardTM, double xM, double downstreamTM, double yM)
    {
        if (rows is not null)
        {
            AddRow(rows, label, downwardTM, xM, downstreamTM, yM);
        }
    }
}
