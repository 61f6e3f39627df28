using BatchPipeline.Engineering.Assessments;
using static BatchPipeline.Engineering.CheckDams.DamSources;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The declarations of the advisory rules. A dimension that the handbook gives no symbol goes by its column's name.</summary>
internal sealed class RuleCatalogue(Step step)
{
    public Quantity MovableGrain { get; } = step.Value(
        "opening.movable_grain_m", "Largest stone that the flood moves", "Ds = h tan S0 / (0.05 (Gs − 1))", Eq("3-35, 3-37"));

    public Quantity TheoreticalOpening { get; } = step.Value(
        "opening.theoretical_width_m", "Opening that the debris flow just blocks", "hD Cd / (Cm − Cd)", Eq("3-38"));

    public CheckRule Freeboard { get; } = step.Advisory("spillway.freeboard", "Freeboard", "h + hf", "hs", "m", Tab("3-4"));

    public CheckRule OverflowDepth { get; } = step.Advisory(
        "spillway.overflow_depth", "Greatest overflow depth, higher on rock", "h", "3; 4", "m", Sec("3.6"));

    public CheckRule DebrisCapacity { get; } = step.Advisory(
        "spillway.debris_capacity", "Debris flow within the spillway", "hD", "hs", "m", Sec("3.6, §3.12"));

    public CheckRule Height { get; } = step.Advisory("body.height", "Greatest height off rock", "H", "15", "m", Sec("3.8"));

    public CheckRule CrestWidth { get; } = step.Advisory(
        "body.crest_width", "Least crest width", "1.5 (H < 10); 2 (H ≥ 10)", "t", "m", Tab("3-5"));

    public CheckRule DownstreamSlope { get; } = step.Advisory(
        "body.downstream_slope", "Flattest downstream face", "m1", "0.3", "", Sec("3.8"));

    public CheckRule MaxOpening { get; } = step.Advisory(
        "opening.max_width", "Widest opening that stops the design stone", "bo", "f Dk", "m", Eq("3-34"));

    public CheckRule MinOpening { get; } = step.Advisory(
        "opening.min_width", "Narrowest opening that passes the flood's stones", "Ds", "bo", "m", Eq("3-35, 3-37"));

    public CheckRule AccessWidth { get; } = step.Advisory(
        "opening.access_width", "Width for machines that clear the dam", "2.5", "bo", "m", Sec("3.12"));

    public CheckRule OpeningHeight { get; } = step.Advisory(
        "opening.height", "Height of the openings", "max(h, hD)", "Hc", "m", Sec("3.7"));

    public CheckRule BeamSpacing { get; } = step.Advisory(
        "opening.beam_spacing", "Widest gap between beams", "beam_spacing_m", "f Dk", "m", Sec("3.7"));

    public CheckRule LowestBeam { get; } = step.Advisory(
        "opening.lowest_beam", "Widest gap under the lowest beam", "lowest_beam_height_m", "1.5 Dk", "m", Sec("3.7"));

    public CheckRule BeamClearance { get; } = step.Advisory(
        "opening.beam_clearance",
        "Lowest beam clear of the everyday flow",
        "normal_water_depth_m",
        "lowest_beam_height_m",
        "m",
        Sec("3.7"));

    public CheckRule WingHeight { get; } = step.Advisory("wing.height", "Height of the wing", "h + hf + Δh", "Hw", "m", Sec("3.9"));

    public CheckRule WingThickness { get; } = step.Advisory("wing.thickness", "Thickness of the wing", "1", "tw", "m", Sec("3.9"));

    public CheckRule WingGradient { get; } = step.Advisory(
        "wing.gradient",
        "Gradient of the wing; with debris, at least the deposit's",
        "0.1; max(0.1, tan β)",
        "wing_gradient",
        "",
        Sec("3.9"));

    public CheckRule WingSlopedLength { get; } = step.Advisory(
        "wing.sloped_length", "Sloped length of the wing", "5", "wing_sloped_length_m", "m", Sec("3.9"));

    public CheckRule WingEmbedment { get; } = step.Advisory(
        "wing.embedment",
        "Embedment of the wing: in rock; in clay, or rock with debris; in sand or gravel",
        "1; 1.5; 2",
        "wing_embedment_m",
        "m",
        Sec("3.9"));

    public CheckRule BankClearance { get; } = step.Advisory(
        "wing.bank_clearance", "Bank above the wing", "1", "bank_clearance_m", "m", Sec("3.9"));

    public CheckRule FoundationDepth { get; } = step.Advisory("foundation.depth", "Depth of the foundation", "1", "Nb", "m", Sec("3.10"));

    public CheckRule KeyDepth { get; } = step.Advisory(
        "foundation.key_depth", "Depth of the shear key off rock", "2", "hp", "m", Sec("3.10"));

    public CheckRule KeyWidth { get; } = step.Advisory(
        "foundation.key_width", "Least width of the shear key", "min(L / 3, 5)", "key_width_m", "m", Sec("3.10"));

    public CheckRule KeyMaxWidth { get; } = step.Advisory(
        "foundation.key_max_width", "Greatest width of the shear key", "key_width_m", "5", "m", Sec("3.10"));

    public CheckRule ProtectionLength { get; } = step.Advisory(
        "protection.length",
        "Length of the protection: basin; apron; secondary dam",
        "2 F (H < 15), 1.5 F (H ≥ 15); 2 (F + Δz); 1.5 F",
        "protection_length_m",
        "m",
        Eq("3-102, 3-104, 3-107"));

    public CheckRule ProtectionThickness { get; } = step.Advisory(
        "protection.thickness",
        "Thickness of the floor, with κ = 0.1 for a basin and 0.2 for an apron",
        "0.5 (F < 10); 1 (F ≤ 15); κ (0.6 (H − Nb) + 3 h − 1) (F > 15)",
        "protection_thickness_m",
        "m",
        Eq("3-103, 3-105"));

    public CheckRule Cutoff { get; } = step.Advisory(
        "protection.cutoff",
        "Depth of the cutoff wall: in hard rock; in soft rock; in soil",
        "0.5; 1; 1.5",
        "cutoff_depth_m",
        "m",
        Tab("3-17"));

    public CheckRule SillHeight { get; } = step.Advisory(
        "protection.sill_height", "Height of the end sill", "0.1 H", "sill_height_m", "m", Sec("3.11"));

    public CheckRule Overlap { get; } = step.Advisory(
        "protection.overlap", "Overlap of the secondary dam", "(H − Nb) / 4", "overlap_height_m", "m", Eq("3-106"));
}
