using AngleSharp.Dom;

namespace HtmxTagHelpers.Tests;

public class AspRouteTests
{
    [Theory]
    [InlineData("Site:AddHtmx=false", "/AspRoutes")]
    [InlineData("Site:Lowercase=true", "/AspRoutes")]
    [InlineData("Site:PathBase=/app", "/app/AspRoutes")]
    public async Task An_empty_verb_takes_the_url_that_the_framework_writes(string setting, string path)
    {
        using var visitor = Site.With(setting).Visit();
        var elements = (await visitor.Page(path)).QuerySelectorAll("#as-the-framework > *");

        Assert.Equal(15, elements.Length);
        Assert.All(elements, element =>
            Assert.Equal(
                OneOf(element, "href", "action", "formaction"),
                OneOf(element, "hx-get", "data-hx-get", "hx-post", "hx-delete")
            )
        );
    }

    [Fact]
    public async Task On_any_other_element_the_attributes_are_used_up()
    {
        using var visitor = Site.On(HtmxVersion.V2).Visit();
        var element = (await visitor.Page("/AspRoutes")).GetElementById("unhandled");

        Assert.Equal(["hx-get=/Orders/Edit/7?q=a%26b"], element.Listed());
    }

    [Theory]
    [InlineData("ours-win", "/AspRoutes?p=2")]
    [InlineData("set-wins", "/AspRoutes?p=2")]
    [InlineData("written-url", "/a")]
    [InlineData("written-href", "/AspRoutes")]
    [InlineData("written-action", "/AspRoutes")]
    [InlineData("blank", "/Verbs")]
    public async Task Other_markup_has_its_own_url(string id, string url)
    {
        using var visitor = Site.On(HtmxVersion.V2).Visit();

        Assert.Equal(url, (await visitor.Page("/AspRoutes")).GetElementById(id).GetAttribute("hx-get"));
    }

    [Fact]
    public async Task A_post_reaches_its_handler_with_the_token()
    {
        using var visitor = Site.On(HtmxVersion.V2).Visit();
        var button = (await visitor.Page("/AspRoutes")).GetElementById("save");
        var (header, token) = Assert.Single(button.Json("hx-headers"));

        Assert.Equal("Saved", (await visitor.Send("POST", button.GetAttribute("hx-post"), $"{header}: {token}")).Body);
    }

    [Theory]
    [InlineData("handler", "<form asp-page-handler=\"Sav\" hx-post>: The page '/AspRoutes' has no handler 'Sav'.")]
    [InlineData("verb", "does not accept GET, only POST. Use hx-post.")]
    [InlineData("value", "needs a value for 'id'. Add asp-route-id.")]
    [InlineData("dictionary", "Use hx-all-route-data")]
    public async Task A_mistake_is_told_in_the_words_of_the_markup(string mistake, string message)
    {
        using var visitor = Site.On(HtmxVersion.V2).Visit();

        Assert.Contains(message, await visitor.Failure($"/AspRoutes/{mistake}"));
    }

    private static string OneOf(IElement element, params string[] names) =>
        Assert.Single(names.Select(element.GetAttribute).OfType<string>());
}
