using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>The boosted pages below /Places, with the safeguards on. A page's title and heading are the end of its address.</summary>
internal static class Places
{
    public const string Links =
        "<a id=home href=home>home</a> <a id=second href=second>second</a> <a id=third href=third>third</a>";

    /// <summary>Makes an element's answer, which is a whole page, change the heading alone.</summary>
    public const string ForHeading = "hx-target=h1 hx-select=h1 hx-swap=outerHTML";

    /// <param name="version">The version of htmx.</param>
    /// <param name="markup">What each page has beside <see cref="Links"/>.</param>
    /// <param name="reply">Runs for each page. Without a result, the page is rendered.</param>
    public static async Task<Tab> Open(HtmxVersion version, string markup = "", Func<HttpContext, object> reply = null)
    {
        var tab = await Safeguarded.On(version).Open("/Places/home", With(_ => markup, reply));
        await tab.Settle();
        return tab;
    }

    public static Task<Tab> OpenWithBackForwardCache(
        HtmxVersion version,
        Func<IHtmlHelper, string> markup,
        Func<HttpContext, object> reply
    ) => Safeguarded.On(version).Open("/Places/home", With(markup, reply), hasBackForwardCache: true);

    public static string Place(this HttpContext http) => (string)http.Request.RouteValues["name"];

    public static async Task GoTo(this Tab tab, string place)
    {
        await tab.Click($"#{place}");
        await tab.RestsOn(place);
    }

    /// <summary>Waits for the page, and checks that the address, the content and the title are its own, and stay so.</summary>
    public static async Task RestsOn(this Tab tab, string page)
    {
        await tab.Shows("h1", page);
        await tab.Settle();
        Assert.Equal(
            [$"/Places/{page}", page, page],
            await tab.Eval<string[]>(
                "[location.pathname + location.search, document.querySelector('h1').textContent, document.title]"
            )
        );
    }

    private static Scenario With(Func<IHtmlHelper, string> markup, Func<HttpContext, object> reply) =>
        new() { Markup = html => $"{html.Raw(Links + markup(html))}", Reply = reply ?? (_ => null) };
}
