using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>Redirects and commands do what they say, whatever state the page is in.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class AfterSwapTests
{
    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task A_redirect_to_an_anchor_of_this_page_loads_it(HtmxVersion version, bool isStreamed)
    {
        var loads = 0;
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<button id=go hx-post=/reply>go</button><p id=last>{Interlocked.Increment(ref loads)}</p>",
                _ => isStreamed ? LiveSites.StreamOf(h => h.Redirect("~/Lab#last")) : HtmxResults.Redirect("~/Lab#last")
            );
        foreach (var load in new[] { "2", "3" })
        {
            await tab.Click();
            await tab.Shows("#last:target", load);
        }
    }

    [Theory]
    [BothVersions]
    public async Task A_redirect_to_an_anchor_that_only_the_new_page_has_scrolls_there(HtmxVersion version)
    {
        var isSaved = false;
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"<button id=go hx-post=/reply>go</button><p style=height:300vh></p><p id={(isSaved ? "new" : "old")}>x</p>",
                _ =>
                {
                    isSaved = true;
                    return HtmxResults.Redirect("~/Lab#new");
                }
            );

        await tab.Click();
        await Expect(tab["#new"]).ToBeInViewportAsync();

        // The user's own reload keeps its position, as ever.
        await tab.Run("scrollTo(0, 50)");
        await tab.Reload();
        await tab.Settle();
        await tab.Until("scrollY === 50");
    }

    [Theory]
    [BothVersions("outerHTML", 422)]
    [BothVersions("innerHTML", 200)]
    public async Task ResetForm_leaves_no_rejected_value_and_no_message(HtmxVersion version, string swap, int status)
    {
        const string Rejected = """
            <div class=validation-summary-errors><ul><li>Mend it</li></ul></div>
            <input name=a value=bad class=input-validation-error><span class=field-validation-error>Too bad</span>
            <input name=b value=typed><input type=checkbox name=c checked><select name=d><option>1<option selected>2</select><button id=go>go</button>
            """;
        string InForm(string fields) => $"<form id=f hx-post=/reply hx-swap={swap}>{fields}</form>";
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"{html.Raw(InForm("<input name=a><input name=b value=first><input type=checkbox name=c><select name=d><option>1<option>2</select><button id=go>go</button>"))}",
                http =>
                    http.Request.Form["a"] == "good"
                        ? Replies.With(h => h.ResetForm("#f"), Results.NoContent())(http)
                        : Replies.With(_ => { }, swap == "outerHTML" ? InForm(Rejected) : Rejected, status)(http)
            );
        tab.AllowErrorStatuses();
        for (var round = 1; round <= 2; round++)
        {
            await tab.Settle();
            await tab.Click();
            await tab.HasSent(round);
        }

        await tab.Fill("[name=a]", "good");
        await tab.Click();

        await tab.Until("`${new URLSearchParams(new FormData(f))}` === 'a=&b=first&d=1'");
        await tab.Has("[class*=validation-error], .validation-summary-errors, li", 0);
        Assert.DoesNotContain("Too bad", await tab["#f"].TextContentAsync());
    }

    [Theory]
    [BothVersions("<form method=post action=/reply hx-boost=true><button id=go>go</button></form>")]
    [BothVersions("<a id=go href=/Orders hx-boost=true>go</a>")]
    public async Task The_page_scrolls_after_a_boosted_navigation_out_of_a_bootstrap_modal(
        HtmxVersion version,
        string sender
    )
    {
        await using var tab = await Site.On(version, "Site:ServeNodeModules=true")
            .Lab(
                html =>
                    $"""
                        <link rel=stylesheet href=/npm/bootstrap/dist/css/bootstrap.css>{Scripts.From(
                            "/npm/bootstrap/dist/js/bootstrap.js"
                        )}
                        <div id=edit class=modal><div class=modal-dialog><div class=modal-content>{html.Raw(
                            sender
                        )}</div></div></div>
                        """,
                Replies.With(h => h.CloseDialog("#edit"), Results.Redirect("/Orders"))
            );
        await tab.Settle();
        await tab.Run("new bootstrap.Modal(edit).show()");
        await tab.Click();

        await tab.IsAt("/Orders");
        await tab.Until("!document.body.style.overflow && !document.querySelector('.modal-open,.modal-backdrop')");
    }

    [Theory]
    [BothVersions("<h2 id=heading>Title</h2>", "-1")]
    [BothVersions("<input id=heading>", null)]
    public async Task Focus_reaches_any_element_and_keeps_the_tab_order(
        HtmxVersion version,
        string element,
        string tabIndex
    )
    {
        await using var tab = await Site.On(version)
            .Lab(
                html => $"<button id=go hx-get=/reply>go</button>{html.Raw(element)}",
                Replies.With(h => h.Focus("#heading"), "done")
            );
        await tab.Click();

        await Expect(tab["#heading"]).ToBeFocusedAsync();
        Assert.Equal(tabIndex, await tab["#heading"].GetAttributeAsync("tabindex"));
    }

    [Fact]
    public async Task A_listener_can_read_the_text_of_an_attachment_on_htmx_2()
    {
        await using var tab = await Site.On(HtmxVersion.V2)
            .Lab(_ => $"<button id=go hx-get=/reply>go</button>", _ => Results.File([1], fileDownloadName: "a.bin"));
        await tab.Run(
            "addEventListener('htmx:beforeSwap', ({ detail }) => window.read = detail.xhr.responseText.trim() + detail.serverResponse.trim() + '.')"
        );

        Assert.Equal("a.bin", (await tab.ClickForDownload()).SuggestedFilename);
        await tab.Until("window.read === '.'");
    }

    [Theory]
    [InlineData("<body><style>.htmx-indicator { opacity: .5 }</style>")]
    [InlineData("<style>.htmx-indicator { opacity: .5 }</style><body>")]
    public async Task An_indicator_has_the_style_that_it_has_without_us_on_htmx_2(string styles)
    {
        async Task<string> Opacity(Func<IHtmlHelper, IHtmlContent> scripts)
        {
            await using var tab = await Site.On(HtmxVersion.V2)
                .Bare(html => $"{scripts(html)}{html.Raw(styles)}<p id=busy class=htmx-indicator></p>");
            await tab.Settle();
            return await tab.Eval<string>("getComputedStyle(busy).opacity + getComputedStyle(busy).visibility");
        }

        Assert.Equal(await Opacity(_ => Scripts.Shipped(HtmxVersion.V2)), await Opacity(html => Scripts.Ours(html)));
    }

    [Theory]
    [BothVersions]
    public async Task An_empty_text_stands_for_its_default(HtmxVersion version)
    {
        await using var tab = await Site.On(version, "Htmx:Text:NetworkError=", "Htmx:Errors:Target=#errors")
            .Lab(
                _ => $"<button id=go hx-get=/reply>go</button>",
                http =>
                {
                    http.Abort();
                    return null;
                }
            );
        tab.Allow("Failed to", "htmx:");
        await tab.Click();
        await tab.Shows("#errors", "The server could not be reached. Please try again.");
    }
}
