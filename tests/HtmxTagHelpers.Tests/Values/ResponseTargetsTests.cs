namespace HtmxTagHelpers.Tests;

public class ResponseTargetsTests
{
    [Theory]
    [InlineData("404", "404")]
    [InlineData("40*", "40x")]
    [InlineData("4*", "4xx")]
    [InlineData("4**", "4xx")]
    [InlineData("5X", "5xx")]
    [InlineData("*", "xxx")]
    [InlineData("error", "error")]
    public void A_pattern_takes_its_valid_form(string pattern, string form) =>
        Assert.Equal($"hx-target-{form}=\"#a\"", ResponseTargets.Status(pattern, "#a").ToString());

    [Theory]
    [InlineData("")]
    [InlineData("40")]
    [InlineData("600")]
    [InlineData("4*4")]
    [InlineData("4044")]
    [InlineData("200")]
    [InlineData("\"><script>")]
    public void A_pattern_that_is_no_status_throws(string pattern) =>
        Assert.Throws<ArgumentException>(nameof(pattern), () => ResponseTargets.Status(pattern, "#a"));

    [Fact]
    public void A_later_target_replaces_one_of_the_same_pattern() =>
        Assert.Equal(
            "hx-target-5xx=\"#b\" hx-target-4xx=\"[a=&quot;c&quot;]\"",
            ResponseTargets.ClientError("#a").ServerError("#b").Status("4*", "[a=\"c\"]").ToString()
        );
}
