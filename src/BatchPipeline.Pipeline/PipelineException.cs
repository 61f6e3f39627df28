namespace BatchPipeline.Pipeline;

/// <summary>A run could not finish for a reason outside the survey. Nothing stored is lost, and a later run goes on from there.</summary>
internal sealed class PipelineException(string message) : Exception(message);
