namespace HtmxTagHelpers.Tests;

public class ConfigTagTests
{
    [Fact]
    public async Task A_computed_false_is_false_and_a_null_is_left_out()
    {
        using var visitor = Site.With("Site:AddHtmx=false").Visit();
        var tag = (await visitor.Page("/ConfigTag")).QuerySelector("meta");

        Assert.Equal(
            """{"allowEval":false,"selfRequestsOnly":false,"historyEnabled":true,"timeout":5000}""",
            tag.GetAttribute("content")
        );
    }
}
