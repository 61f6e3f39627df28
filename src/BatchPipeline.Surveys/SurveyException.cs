using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Surveys;

/// <summary>A survey cannot be read at all, as opposed to having some bad rows.</summary>
internal sealed class SurveyException(params ImmutableArray<InputError> errors) : Exception(string.Join('\n', errors))
{
    public ImmutableArray<InputError> Errors => errors;
}
