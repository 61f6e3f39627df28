namespace BatchPipeline.Engineering.Revetments;

/// <summary>What stands between the sea and a landfill's liner.</summary>
public enum RevetmentType
{
    /// <summary>A caisson on a rubble mound.</summary>
    Composite,

    /// <summary>A sloping bank of rubble.</summary>
    RubbleMound,
}
