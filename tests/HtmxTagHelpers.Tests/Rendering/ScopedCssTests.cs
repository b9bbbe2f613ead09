using AngleSharp.Dom;

namespace HtmxTagHelpers.Tests;

/// <summary>In each paragraph, the first element is plain and has its scope from Razor. The second is ours.</summary>
public class ScopedCssTests
{
    [Theory]
    [InlineData("Styled", "layout page status input twin-a twin-b library section")]
    [InlineData("Unstyled", "layout")]
    public async Task Our_element_has_the_scope_that_Razor_gives_a_plain_one(string page, string scoped)
    {
        using var visitor = Site.With("Site:AddHtmx=false").Visit();
        var pairs = (await visitor.Page($"/Scoped/{page}")).QuerySelectorAll("p");

        Assert.All(pairs, pair => Assert.Equal(Scopes(pair.Children[0]), Scopes(pair.Children[1])));
        Assert.Equal(scoped.Split(' '), pairs.Where(pair => Scopes(pair.Children[1]).Any()).Select(pair => pair.Id));
    }

    private static IEnumerable<string> Scopes(IElement element) =>
        element.Attributes.Select(attribute => attribute.Name).Where(name => name is ['b', '-', ..]);
}
