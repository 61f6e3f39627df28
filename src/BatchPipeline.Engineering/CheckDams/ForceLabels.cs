namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The rows of a load case's table of forces.</summary>
internal static class ForceLabels
{
    public const string DownstreamWedge = "Dam, downstream wedge";
    public const string Core = "Dam, core";
    public const string UpstreamWedge = "Dam, upstream wedge";
    public const string Slab = "Toe slab";
    public const string DepositOverFace = "Deposit over the face";
    public const string WaterOverFace = "Water over the face";
    public const string Earth = "Earth thrust";
    public const string Water = "Water thrust";
    public const string HeelUplift = "Uplift from the heel";
    public const string SeismicEarth = "Earth thrust added by the earthquake";
    public const string Hydrodynamic = "Hydrodynamic thrust";
    public const string OverflowHead = "Water thrust from the overflow's head";
    public const string CrestRectangle = "Overflow on the crest, rectangle";
    public const string CrestTriangle = "Overflow on the crest, triangle";
    public const string FaceRectangle = "Overflow over the face, rectangle";
    public const string FaceTriangle = "Overflow over the face, triangle";
    public const string ToeUplift = "Uplift from the tailwater";
    public const string DebrisOnDeposit = "Debris on the deposit";
    public const string DebrisTriangle = "Debris on the bare face, triangle";
    public const string DebrisRectangle = "Debris on the bare face, rectangle";
    public const string Surcharge = "Earth thrust from the debris's weight";
    public const string DebrisGrains = "Earth thrust within the debris";
    public const string FluidImpact = "Fluid impact";
    public const string Boulder = "Boulder impact";

    /// <summary>Every row that a case of the event can have.</summary>
    public static ImmutableArray<string> Of(LoadEvent loadEvent) =>
    [
        DownstreamWedge, Core, UpstreamWedge, Slab, DepositOverFace, WaterOverFace, Earth, Water, HeelUplift,
        .. loadEvent switch
        {
            LoadEvent.Earthquake => [SeismicEarth, Hydrodynamic],
            LoadEvent.Flood => [OverflowHead, CrestRectangle, CrestTriangle, FaceRectangle, FaceTriangle, ToeUplift],
            _ => (string[])[DebrisOnDeposit, DebrisTriangle, DebrisRectangle, Surcharge, DebrisGrains, FluidImpact, Boulder],
        },
    ];
}
