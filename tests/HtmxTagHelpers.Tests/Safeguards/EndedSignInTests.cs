namespace HtmxTagHelpers.Tests;

/// <summary>With unsaved input on the page, an ended sign-in or a 403 never takes the tab away.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class EndedSignInTests
{
    private const string Draft = "a long letter";
    private const string SignInLink = ".htmx-toast a[target=_blank]";

    [Theory]
    [BothVersions("poll", 401)]
    [BothVersions("typeahead", 401)]
    [BothVersions("button", 401)]
    [BothVersions("save", 401)]
    [BothVersions("poll", 403)]
    [BothVersions("typeahead", 403)]
    [BothVersions("button", 403)]
    [BothVersions("save", 403)]
    public async Task The_tab_stays_and_offers_to_sign_in(HtmxVersion version, string cause, int status)
    {
        await using var tab = await Safeguarded.Lab(version, Letter("/reply", "/reply"), _ =>
            status == 401 ? Results.Challenge() : Results.Forbid()
        );
        tab.AllowErrorStatuses();

        await tab.Fill("textarea", Draft);
        await Send(tab, cause);

        await HasStayed(tab);
        Assert.Contains("/Login", await tab[SignInLink].GetAttributeAsync("href"));
    }

    [Theory]
    [BothVersions("poll")]
    [BothVersions("typeahead")]
    [BothVersions("save")]
    public async Task Save_works_after_signing_in_again_in_a_new_tab(HtmxVersion version, string cause)
    {
        await using var tab = await OpenAsAnn(version, Letter("/Private?handler=Rows", "/Private?handler=Save"), null);

        await tab.Fill("textarea", Draft);
        await tab.Page.Context.ClearCookiesAsync(new() { Name = "auth" });
        await Send(tab, cause);
        await HasStayed(tab);
        await SignInByTheLink(tab);
        await Send(tab, "save");

        await tab.Shows("#status", "saved");
    }

    [Theory]
    [BothVersions]
    public async Task A_forbidden_Save_works_after_signing_in_with_the_right(HtmxVersion version)
    {
        var hasRight = false;
        await using var tab = await OpenAsAnn(version, Letter("/reply", "/guarded"), http =>
            hasRight ? $"saved {http.Field("text")}" : Results.Forbid()
        );

        await tab.Fill("textarea", Draft);
        await Send(tab, "save");
        await HasStayed(tab);
        hasRight = true;
        await SignInByTheLink(tab);
        await Send(tab, "save");

        await tab.Shows("#status", $"saved {Draft}");
    }

    [Theory]
    [BothVersions]
    public async Task Once_the_draft_is_saved_the_tab_goes_to_sign_in(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(version, Letter("/reply/ended", "/reply"), http =>
            http.Rest() == "ended" ? Results.Challenge() : "saved"
        );
        tab.AllowErrorStatuses();

        await tab.Fill("textarea", Draft);
        await Send(tab, "save");
        await tab.Shows("#status", "saved");
        await tab.Settle();
        await Send(tab, "button");

        await tab.IsAt("/Login?ReturnUrl=%2FLab");
    }

    private static async Task<Tab> OpenAsAnn(HtmxVersion version, string markup, Func<HttpContext, object> reply)
    {
        var tab = await Safeguarded
            .On(version)
            .Open(
                "/Login?ReturnUrl=%2FLab",
                new Scenario
                {
                    Markup = html =>
                        $"{html.Raw(markup.Replace("</form>", $"{LiveSites.Text(html.AntiForgeryToken())}</form>"))}",
                    Reply = reply,
                }
            );
        tab.AllowErrorStatuses();
        await tab.Click("#sign-in");
        await tab.Has("textarea");
        await tab.Page.WaitForLoadStateAsync();
        return tab;
    }

    private static Task Send(Tab tab, string cause) =>
        cause switch
        {
            "poll" => tab.Publish("#feed"),
            "typeahead" => tab["[name=to]"].PressAsync("b"),
            _ => tab.Click($"#{cause}"),
        };

    private static async Task HasStayed(Tab tab)
    {
        // Either outcome ends the wait.
        await tab.Has(".htmx-toast, #sign-in");
        await tab.Settle();

        Assert.Equal("/Lab", await tab.Eval<string>("location.pathname"));
        await tab.HasValue("textarea", Draft);
        await tab.Shows("#feed", "old");
        Assert.Equal(1, await tab[SignInLink].CountAsync());
    }

    private static async Task SignInByTheLink(Tab tab)
    {
        var other = await tab.Page.Context.RunAndWaitForPageAsync(() => tab.Click(SignInLink));
        await other.ClickAsync("#sign-in");
        await other.WaitForURLAsync(url => new Uri(url).AbsolutePath != "/Login");
        await other.CloseAsync();
    }

    private static string Letter(string readUrl, string saveUrl) =>
        $"""
            <p id=feed hx-get="{readUrl}" hx-trigger=htmx-publish>old</p><p id=status></p>
            <form hx-post="{saveUrl}" hx-target=#status><textarea name=text></textarea>
            <input name=to hx-get="{readUrl}" hx-trigger=input hx-target=#feed>
            <button id=button type=button hx-get="{readUrl}" hx-target=#feed>Preview</button><button id=save>Save</button></form>
            """;
}
