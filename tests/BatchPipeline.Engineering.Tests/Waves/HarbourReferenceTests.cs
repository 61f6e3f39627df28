namespace BatchPipeline.Engineering.Tests.Waves;

public sealed class HarbourReferenceTests
{
    [Theory]
    [InlineData("nilim-76")]
    [InlineData("breakwater-branches")]
    [InlineData("revetments")]
    [InlineData("invented-basin")]
    public void Harbour_structures_agree_with_the_reference_survey(string survey) =>
        ReferenceSurvey.AssertAgrees(survey, Kinds.Breakwater, Kinds.Revetment);
}
