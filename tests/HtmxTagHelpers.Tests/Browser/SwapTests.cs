namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class SwapTests
{
    private const string Tall = "<div style='height:2000px'></div>";

    [Theory]
    [BothVersions(nameof(SwapStyle.InnerHTML), "<p id=\"t\"><b>new</b></p>")]
    [BothVersions(nameof(SwapStyle.Default), "<p id=\"t\"><b>new</b></p>")]
    [BothVersions(nameof(SwapStyle.OuterHTML), "<b>new</b>")]
    [BothVersions(nameof(SwapStyle.BeforeBegin), "<b>new</b><p id=\"t\">old</p>")]
    [BothVersions(nameof(SwapStyle.AfterBegin), "<p id=\"t\"><b>new</b>old</p>")]
    [BothVersions(nameof(SwapStyle.BeforeEnd), "<p id=\"t\">old<b>new</b></p>")]
    [BothVersions(nameof(SwapStyle.AfterEnd), "<p id=\"t\">old</p><b>new</b>")]
    [BothVersions(nameof(SwapStyle.Delete), "")]
    [BothVersions(nameof(SwapStyle.None), "<p id=\"t\">old</p>")]
    [InlineData(HtmxVersion.V2, nameof(SwapStyle.TextContent), "<p id=\"t\">&lt;b&gt;new&lt;/b&gt;</p>")]
    [InlineData(HtmxVersion.V4, nameof(SwapStyle.TextContent), "<p id=\"t\">new</p>")]
    public async Task A_style_puts_the_response_in_its_place(HtmxVersion version, string style, string html)
    {
        var swap = typeof(SwapStyle).GetProperty(style).GetValue(null);
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"<button id=go hx-get=/reply hx-target=#t hx-swap='{swap}'>go</button><main><p id=t>old</p></main>",
                _ => "<b>new</b>"
            );
        await tab.Click();
        await tab.HasSent(1);

        Assert.Equal(html, (await tab["main"].InnerHTMLAsync()).Replace(" class=\"\"", ""));
    }

    [Theory]
    [BothVersions(true)]
    [BothVersions(false)]
    public async Task Morphing_keeps_the_elements(HtmxVersion version, bool inner)
    {
        const string Content = "<input id=kept><i>new</i>";
        await using var tab = await Site.On(version, "Htmx:Extensions:0=Morph")
            .Lab(
                _ =>
                    $"<button id=go hx-get=/reply hx-target=#t hx-swap='{(inner ? SwapStyle.InnerMorph : SwapStyle.OuterMorph)}'>go</button><p id=t><input id=kept><i>old</i></p>",
                _ => inner ? Content : $"<p id=t>{Content}</p>"
            );
        await tab.Run("kept.marked = true");
        await tab.Click();

        await tab.Shows("body > #t > i", "new");
        Assert.True(await tab.Eval<bool>("kept.marked"));
    }

    [Theory]
    [BothVersions]
    public async Task A_custom_style_reaches_its_extension(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(_ => $"<button id=go hx-get=/reply hx-ext=shout hx-swap='{SwapStyle.Custom("shout")}'>go</button>");
        await tab.Run(
            """
            () => {
              const swap = (style, target, fragment) => style === 'shout' && (target.textContent = fragment.textContent.toUpperCase(), true);
              htmx.defineExtension ? htmx.defineExtension('shout', { handleSwap: swap }) : htmx.registerExtension('shout', { handle_swap: swap });
            }
            """
        );
        await tab.Click();
        await tab.Shows("#go", "DONE");
    }

    [Theory]
    [BothVersions]
    public async Task Delays_hold_back_the_swap_and_the_settling(HtmxVersion version)
    {
        var swap = SwapStyle
            .InnerHTML.AfterSwapDelay(TimeSpan.FromSeconds(90.5))
            .AfterSettleDelay(TimeSpan.FromSeconds(200));
        await using var tab = await Site.On(version, "Htmx:Client:Timeout=00:00:00")
            .Lab(
                _ =>
                    $"<button id=go hx-get=/reply hx-target=#t hx-swap='{swap}'>go</button><p id=t><b id=b class=old>old</b></p>",
                _ => "<b id=b class=new>new</b>"
            );
        await tab.Page.Clock.InstallAsync();
        await tab.Click();
        await tab.Has("#t.htmx-swapping");

        await tab.Page.Clock.FastForwardAsync(60_000);
        await tab.Shows("#b", "old");
        await tab.Page.Clock.FastForwardAsync(31_000);
        await tab.Shows("#b.old", "new");
        await tab.Page.Clock.FastForwardAsync(150_000);
        await tab.Shows("#b.old", "new");
        await tab.Page.Clock.FastForwardAsync(51_000);
        await tab.Shows("#b.new", "new");
    }

    [Theory]
    [BothVersions("scroll-top", "t.scrollTop === 0 && other.scrollTop === 500")]
    [BothVersions("scroll-bottom", "t.scrollTop === 1900 && other.scrollTop === 500")]
    [BothVersions("scroll-other-top", "other.scrollTop === 0")]
    [BothVersions("scroll-other-bottom", "other.scrollTop === 1900")]
    [BothVersions("scroll-window", "scrollY === 0")]
    [BothVersions("show-top", "Math.round(t.getBoundingClientRect().top) === 0")]
    [BothVersions("show-bottom", "Math.round(t.getBoundingClientRect().bottom) === innerHeight")]
    [BothVersions("show-other-top", "Math.round(other.getBoundingClientRect().top) === 0")]
    [BothVersions("show-other-bottom", "Math.round(other.getBoundingClientRect().bottom) === innerHeight")]
    [BothVersions("window-top", "scrollY < 10")]
    [BothVersions("window-bottom", "scrollY > document.body.scrollHeight - innerHeight - 10")]
    [InlineData(HtmxVersion.V4, "show-spaced", "Math.round(other.getBoundingClientRect().top) === 0")]
    public async Task A_modifier_scrolls(HtmxVersion version, string name, string effect)
    {
        var inner = SwapStyle.InnerHTML;
        var swap = name switch
        {
            "scroll-top" => inner.ScrollTop(),
            "scroll-bottom" => inner.ScrollBottom(),
            "scroll-other-top" => inner.ScrollTop("#other"),
            "scroll-other-bottom" => inner.ScrollBottom("#none,#other"),
            "scroll-window" => inner.ScrollTop("window"),
            "show-top" => inner.ShowOnTop(),
            "show-bottom" => inner.ShowOnBottom(),
            "show-other-top" => inner.ShowOnTop("section:last-of-type"),
            "show-other-bottom" => inner.ShowOnBottom("[id='other']"),
            "window-top" => inner.ShowWindowTop(),
            "window-bottom" => inner.ShowWindowBottom(),
            _ => inner.ShowOnTop("body section[id='other']:not([id=\"x\"])"),
        };
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"""
                        <button id=go hx-get=/reply hx-target=#t hx-swap="{swap}">go</button>{html.Raw(Tall)}
                        <section id=t style="height:100px;overflow:auto">{html.Raw(Tall)}</section>{html.Raw(Tall)}
                        <section id=other style="height:100px;overflow:auto">{html.Raw(Tall)}</section>{html.Raw(Tall)}
                        """,
                _ => Tall
            );
        await tab.Run("scrollTo(0, 300); t.scrollTop = other.scrollTop = 500");
        Assert.False(await tab.Eval<bool>(effect));

        await tab.Run("go.click()");
        await tab.Until(effect);
    }

    [Theory]
    [BothVersions(true)]
    [BothVersions(false)]
    public async Task ShowNone_keeps_a_boosted_link_from_scrolling(HtmxVersion version, bool none)
    {
        var swap = none ? SwapStyle.InnerHTML.ShowNone() : SwapStyle.InnerHTML;
        await using var tab = await Site.On(version)
            .Lab(html =>
                $"<a id=go href=/reply hx-boost=true hx-target=#t hx-swap='{swap}'>go</a>{html.Raw(Tall)}<p id=t></p>{html.Raw(Tall)}"
            );
        await tab.Click();
        await tab.HasSent(1);

        Assert.Equal(none, await tab.Eval<bool>("scrollY === 0"));
    }

    [Theory]
    [BothVersions(true, "Test site")]
    [BothVersions(false, "New")]
    public async Task The_title_is_ignored_or_included(HtmxVersion version, bool ignore, string title)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<button id=go hx-get=/reply hx-swap='{SwapStyle.InnerHTML.IgnoreTitle(ignore)}'>go</button>",
                _ => "<title>New</title>done"
            );
        await tab.Click();
        await tab.HasSent(1);

        Assert.Equal(title, await tab.Page.TitleAsync());
    }

    [Theory]
    [BothVersions(true)]
    [BothVersions(false)]
    public async Task A_transition_is_used_or_not_whatever_the_default(HtmxVersion version, bool enabled)
    {
        await using var tab = await Site.On(version, $"Htmx:Client:ViewTransitions={!enabled}")
            .Lab(_ => $"<button id=go hx-get=/reply hx-swap='{SwapStyle.InnerHTML.Transition(enabled)}'>go</button>");
        await tab.Run(
            "() => { const start = document.startViewTransition; document.startViewTransition = swap => (window.used = true, start.call(document, swap)); }"
        );
        await tab.Click();
        await tab.Shows("#go", "done");

        Assert.Equal(enabled, await tab.Eval<bool>("window.used === true"));
    }

    [Theory]
    [BothVersions(true)]
    [BothVersions(false)]
    public async Task The_focus_is_scrolled_to_or_not_whatever_the_default(HtmxVersion version, bool scroll)
    {
        await using var tab = await Site.On(version, $"Htmx:Client:FocusScroll={!scroll}")
            .Lab(
                html =>
                    $"<button id=go hx-get=/reply hx-target=#t hx-swap='{SwapStyle.InnerHTML.ScrollFocus(scroll)}'>go</button>{html.Raw(Tall)}<p id=t><input id=field></p>",
                _ => "<input id=field name=new>"
            );
        await tab.Run("field.focus({ preventScroll: true }); go.click()");
        await tab.HasSent(1);

        await Expect(tab["[name=new]"]).ToBeFocusedAsync();
        Assert.Equal(scroll, await tab.Eval<bool>("scrollY > 0"));
    }
}
