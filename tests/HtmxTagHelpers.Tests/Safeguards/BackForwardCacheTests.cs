using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>The browser keeps a document that it leaves, with whatever page a boosted link has put into it.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class BackForwardCacheTests
{
    [Theory]
    [BothVersions]
    public async Task A_page_comes_out_of_the_cache_while_the_user_is_the_same(HtmxVersion version)
    {
        await using var tab = await LeavePrivatePage(version);
        var requests = tab.Requests.Length;

        await tab.Run("history.back()");

        await tab.RestsOn("private");
        Assert.True(
            await tab.Eval<bool>("!!window.isOutOfCache"),
            "The page was loaded anew. A headless shell has no back/forward cache, so CHROME_BIN must name a full browser."
        );
        Assert.Equal(requests, tab.Requests.Length);
    }

    [Theory]
    [BothVersions]
    public async Task After_a_sign_out_the_server_is_asked_for_a_private_page(HtmxVersion version)
    {
        await using var tab = await LeavePrivatePage(version);
        await tab.Click("#sign-out");
        await tab.RestsOn("goodbye");
        await tab.Run("history.back()");
        await tab.RestsOn("account");

        await tab.Run("history.back()");

        await tab.Has("#sign-in");
        await tab.IsAt("/Login?ReturnUrl=%2FPlaces%2Fprivate");
    }

    [Theory]
    [BothVersions]
    public async Task After_a_sign_in_the_server_is_asked_for_a_page_of_the_visitor(HtmxVersion version)
    {
        await using var tab = await Places.OpenWithBackForwardCache(version, Controls, Reply);
        await tab.GoTo("second");
        await SignIn(tab);

        await tab.Run("history.go(-2)");

        await tab.Shows("h1", "second");
        await tab.Shows("#user", "ann");
    }

    private static async Task<Tab> LeavePrivatePage(HtmxVersion version)
    {
        var tab = await Places.OpenWithBackForwardCache(version, Controls, Reply);
        await SignIn(tab);
        await tab.GoTo("private");
        await tab.Run("addEventListener('pageshow', event => window.isOutOfCache = event.persisted)");
        await tab.Go("/Places/account");
        return tab;
    }

    private static async Task SignIn(Tab tab)
    {
        await tab.Go("/Login?ReturnUrl=/Places/third");
        await tab.Click("#sign-in");
        await tab.RestsOn("third");
        await tab.Shows("#user", "ann");
    }

    // A token would keep a document out of the cache, so only the page with the form has one.
    private static string Controls(IHtmlHelper html) =>
        html.ViewContext.HttpContext.Place() == "account"
            ? $"""
                <form method=post action=/account/out>{LiveSites.Text(html.AntiForgeryToken())}
                <button id=sign-out name=next value=/Places/goodbye>Sign out</button></form>
                """
            : "<a id=private href=private>private</a>";

    private static ChallengeResult Reply(HttpContext http)
    {
        if (http.Place() != "private")
        {
            return null;
        }

        // All that an app can do. The browser's cache goes by the headers of the document, which is another page's.
        http.Response.Headers.CacheControl = "no-cache, no-store";
        return http.User.Identity.IsAuthenticated ? null : new();
    }
}
