namespace HtmxTagHelpers.Tests;

public class ManyValuesTests
{
    [Fact]
    public async Task Each_of_ten_thousand_values_is_sent_once_and_the_last_spelling_wins()
    {
        var numbers = Enumerable.Range(0, 10_000).ToArray();
        var named = numbers.ToDictionary(number => $"v{number}");
        using var visitor = Site.On(HtmxVersion.V2)
            .Visit(markup: html => $"<b {html.HxGet().Vals(named).Val("ids", numbers).Val("V7", "last")}></b>");
        var values = (await visitor.Page("/Lab")).QuerySelector("b").Json("hx-vals");

        Assert.Equal(20_000, values.Count);
        Assert.Equal("9999", values["ids[9999]"]);
        Assert.Equal("last", values["V7"]);
    }
}
