namespace BatchPipeline.Engineering.Tests.CheckDams;

public sealed class ReferenceDamTests
{
    [Theory]
    [InlineData("handbook-dams")]
    [InlineData("dam-branches")]
    public void Dams_with_their_own_flow_agree_with_the_reference(string survey) => ReferenceSurvey.AssertAgrees(survey, Kinds.CheckDam);
}
