using HtmxTagHelpers.Testing;

namespace HtmxTagHelpers.Tests;

public sealed class LocatorTests
{
    private const string Html = """
        <label for=name>Name</label><input id=name><label>Last name <input id=last></label>
        <input id=search aria-label=Search><b id=caption>Amount</b><input id=amount aria-labelledby=caption>
        <table><tr id=row-7><td><label><input id=done type=checkbox> Done</label><td><a id=edit title=">>">Edit</a></table>
        """;

    [Theory]
    [InlineData("label=\"Name\"", "name")]
    [InlineData("label=last  NAME", "last")]
    [InlineData("label=Search", "search")]
    [InlineData("label=Amount", "amount")]
    [InlineData("#row-7 >> label=Done", "done")]
    [InlineData("table >> tr > td >> text=Edit", "edit")]
    [InlineData("a[title='>>'] >> text=Edit", "edit")]
    public async Task A_selector_finds_what_a_user_would_name(string selector, string id)
    {
        var page = await Lab.Open(HtmxVersion.V2, Html);

        Assert.Equal(id, page.Find(selector).Id);
    }

    [Theory]
    [InlineData("label=Name", "matches 2 elements")]
    [InlineData("#row-7 >> text=Delete", "(?s)matches nothing.*<tr id=\"row-7\"")]
    [InlineData("text=\"edit\"", "matches nothing")]
    [InlineData("#row-7 >> td[", "no valid CSS")]
    public async Task One_that_is_unclear_says_why(string selector, string message)
    {
        var page = await Lab.Open(HtmxVersion.V2, Html);

        Assert.Matches(message, Assert.Throws<HtmxTestException>(() => page.Find(selector)).Message);
    }
}
