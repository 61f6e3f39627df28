namespace BatchPipeline.Engineering.Revetments;

/// <summary>Where the partial factors of a liner's cover come from.</summary>
public enum PartialFactorSource
{
    /// <summary>The source's own figures.</summary>
    Printed,

    /// <summary>The target index, with the source's sensitivities and statistics.</summary>
    Derived,
}
