namespace BatchPipeline.Engineering.Breakwaters;

/// <summary>What the sea bed under a breakwater is made of.</summary>
public enum SeabedSoil
{
    /// <summary>Frictional, without cohesion.</summary>
    Sand,

    /// <summary>Cohesive and undrained.</summary>
    Clay,

    /// <summary>Neither yields nor slips.</summary>
    Rock,
}
