using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>Sets that begin alike share their first steps, and still are sets of their own.</summary>
public class SharedStepTests
{
    [Fact]
    public async Task Sets_that_part_ways_at_any_step_keep_their_own_attributes()
    {
        Func<IHtmlHelper, HtmxAttributes>[] sets =
        [
            html => html.HxGet().Url("/a").Target("#a"),
            html => html.HxGet().Url("/a").Target("#b"),
            html => html.HxGet().Url("/a").Select("#b"),
            html => html.HxGet().Url("/a").Indicator("#b"),
            html => html.HxGet().Url("/b").Indicator("#b"),
            html => html.HxGet().Url("/b").Val("a", 1),
            html => html.HxGet().Url("/b").Val("a", 2),
            html => html.HxGet().Url("/b").Header("a", 2),
            html => html.Hx().Header("a", 2),
        ];

        List<string> alone = [];
        foreach (var set in sets)
        {
            alone.AddRange(await Rendered([set]));
        }

        Assert.Equal(sets.Length, alone.Distinct().Count());
        Assert.Equal([.. alone, .. alone], await Rendered([.. sets, .. sets]));
    }

    // All sets are built before the first is written.
    private static async Task<List<string>> Rendered(Func<IHtmlHelper, HtmxAttributes>[] sets)
    {
        FormattableString Markup(IHtmlHelper html) =>
            $"{html.Raw(string.Concat(Array.ConvertAll(sets, set => set(html)).Select(built => $"<b {built}></b>")))}";

        using var visitor = Site.On(HtmxVersion.V2).Visit(markup: Markup);
        return [.. (await visitor.Page("/Bare")).QuerySelectorAll("b").Select(element => element.OuterHtml)];
    }
}
