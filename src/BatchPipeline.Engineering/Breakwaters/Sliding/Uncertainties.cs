using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Reliability;
using Columns = BatchPipeline.Engineering.Breakwaters.BreakwaterColumns;

namespace BatchPipeline.Engineering.Breakwaters.Sliding;

/// <summary>The independent factors on a section's design values. NILIM Technical Note 95, table 1.</summary>
/// <param name="Transformation">Xt, on the height that reaches the wall.</param>
/// <param name="Force">Xf, on the wave's force and uplift.</param>
/// <param name="Tide">Xz, on the design tide.</param>
/// <param name="Weight">On the caisson's weight.</param>
internal sealed record Uncertainties(Uncertainty Transformation, Uncertainty Force, Uncertainty Tide, Uncertainty Weight)
{
    /// <summary>Xo.</summary>
    public static Uncertainty OffshoreHeight => new(1, 0.1);

    /// <summary>Xb.</summary>
    public static Uncertainty Breaking => new(0.87, 0.1);

    /// <summary>Xμ.</summary>
    public static Uncertainty Friction => new(1.06, 0.15);

    public static Uncertainties Read(InputReader inputs, Section section)
    {
        (double bias, double cov) = section.Caisson.IsBlockCovered ? (0.84, 0.12) : (0.91, 0.19);
        return new Uncertainties(
            section.Wave.Beach.IsSteep ? new Uncertainty(1.06, 0.08) : new Uncertainty(0.97, 0.04),
            new Uncertainty(inputs.Get(Columns.ForceBias, bias), inputs.Get(Columns.ForceCov, cov)),
            new Uncertainty(1, inputs.Get(Columns.TideCov)),
            section.Weight.Uncertainty);
    }
}
