using BatchPipeline.Engineering.Breakwaters;

namespace BatchPipeline.Engineering.Tests.Breakwaters;

public sealed class BreakwaterReferenceTests
{
    [Theory]
    [InlineData("nilim-76")]
    [InlineData("breakwater-branches")]
    [InlineData("invented-basin")]
    public void Breakwaters_agree_with_the_reference_survey(string survey) => ReferenceSurvey.AssertAgrees(survey, BreakwaterKind.Instance);
}
