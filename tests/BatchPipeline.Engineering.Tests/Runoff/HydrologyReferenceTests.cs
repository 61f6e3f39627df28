namespace BatchPipeline.Engineering.Tests.Runoff;

public sealed class HydrologyReferenceTests
{
    [Theory]
    [InlineData("hengliu")]
    [InlineData("handbook-catchments")]
    [InlineData("handbook-catchments/other-settings")]
    [InlineData("invented-basin")]
    public void Gauges_and_catchments_agree_with_the_reference_survey(string survey) =>
        ReferenceSurvey.AssertAgrees(survey, Kinds.Gauge, Kinds.Catchment);
}
