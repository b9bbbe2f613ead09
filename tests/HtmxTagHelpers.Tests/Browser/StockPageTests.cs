using Microsoft.Extensions.Localization;
using Moq;

namespace HtmxTagHelpers.Tests;

/// <summary>What the stock templates bring: scripts at the end of the body, Bootstrap, and languages.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class StockPageTests
{
    private const string Modal =
        "<div id=edit class='modal fade' tabindex=-1><div class=modal-dialog><div class=modal-content>"
        + "<input id=name><button id=save hx-post=/reply/close hx-target=main hx-swap=SWAP>save</button></div></div></div>";

    [Theory]
    [BothVersions]
    public async Task Swapped_scripts_run_in_order(HtmxVersion version)
    {
        var secondWasSent = new TaskCompletionSource();
        await using var tab = await Site.On(version).Lab(_ => $"<a id=go href=/reply hx-boost=true>go</a>", Answer);
        await tab.Click();
        await tab.Until("window.order === 'first second'");

        async Task<object> Answer(HttpContext http)
        {
            switch (http.Request.Path.Value)
            {
                case "/reply/first":
                    await secondWasSent.Task;
                    return Results.Text("order = 'first'", "text/javascript");
                case "/reply/second":
                    http.Response.OnCompleted(() => Task.FromResult(secondWasSent.TrySetResult()));
                    return Results.Text("order += ' second'", "text/javascript");
                default:
                    return "<html><body><script src=/reply/first></script><script src=/reply/second></script></body></html>";
            }
        }
    }

    [Theory]
    [BothVersions("none", "")]
    [BothVersions("innerHTML", "")]
    [BothVersions("none", "delete window.bootstrap")]
    public async Task A_bootstrap_modal_opens_and_closes_with_no_backdrop_left(
        HtmxVersion version,
        string swap,
        string script
    )
    {
        await using var tab = await Site.On(version, "Htmx:Errors:Target=#errors", "Site:ServeNodeModules=true")
            .Lab(
                _ =>
                    $"""
                        <link rel=stylesheet href=/npm/bootstrap/dist/css/bootstrap.css>
                        {Scripts.From("/npm/bootstrap/dist/js/bootstrap.js")}
                        <button id=go hx-get=/reply hx-target=main>go</button><main></main>
                        """,
                http =>
                    http.Request.Path == "/reply"
                        ? Replies.With(h => h.OpenDialog("#edit").Focus("#name"), Modal.Replace("SWAP", swap))(http)
                        : Replies.With(h => h.CloseDialog("#edit"), "saved")(http)
            );
        await tab.Run(script);

        for (var round = 0; round < 2; round++)
        {
            await tab.Click();
            await Expect(tab["#name"]).ToBeFocusedAsync();
            await tab.Has(".modal-backdrop");
            await tab.Click("#save");
            await tab.Has(".modal.show, .modal-backdrop, .modal-open", 0);
            Assert.Equal("", await tab.Eval<string>("document.body.style.overflow"));
        }
    }

    [Theory]
    [BothVersions]
    public async Task Our_words_and_the_pages_language_follow_a_boosted_switch(HtmxVersion version)
    {
        var site = Site.Variant(
            "german",
            version,
            AddGerman,
            "Htmx:StyledConfirm=true",
            "Htmx:Errors:Target=#errors",
            "Htmx:Text:Confirm=Sure",
            "Site:Culture=de"
        );
        await using var tab = await site.Bare(
            html =>
            {
                var language = html.ViewContext.HttpContext.Request.Path == "/Bare" ? "en" : "de";
                Thread.CurrentThread.CurrentUICulture = new(language);
                return $"""
                    <html lang={language}><head>{Scripts.Ours(html)}</head><body><div id=errors></div>
                    <a id=switch href=/Bare/de hx-boost=true>de</a><button id=go hx-get=/reply hx-confirm=?>go</button></body></html>
                    """;
            },
            Replies.With(h => h.Toast("x", ToastKind.Warning), Results.NotFound())
        );
        tab.AllowErrorStatuses();
        await tab.Click();
        await tab.Click("dialog >> text=Cancel");

        await tab.Click("#switch");
        await tab.Has("html[lang=de]");
        await tab.Settle();
        await tab.Click();
        await Expect(tab["dialog button"]).ToHaveTextAsync(["Abbrechen", "Sure"]);
        await tab.Click("dialog [value=yes]");
        await Expect(tab["#errors"]).ToContainTextAsync("Nicht <gefunden>. Status 404, Spur");
        await tab.Has(".htmx-toast [aria-label=Schließen]");
    }

    [Fact]
    public async Task The_app_can_name_its_own_resource()
    {
        var localizer = Mock.Of<IStringLocalizer<StockPageTests>>(words =>
            words["Cancel"] == new LocalizedString("Cancel", "Avbryt")
        );
        await using var site = new Site([], services =>
            services.AddSingleton(localizer).AddHtmx(o => o.Text.LocalizeWith<StockPageTests>())
        );
        using var visitor = site.Visit();
        Assert.Contains(
            "Avbryt",
            (await visitor.Page("/Orders")).QuerySelector("[data-settings]").GetAttribute("data-settings")
        );
    }

    [Theory]
    [BothVersions("<button id=go hx-get=/reply hx-target=#nope>", "The target \"#nope\" matches nothing")]
    [BothVersions("<button id=go hx-get=/reply/update>", "The target \"#gone\" matches nothing")]
    [BothVersions("<button id=go hx-get=/Orders>", "A whole document is being swapped into a part of the page")]
    [BothVersions(
        "<script src=/reply/layout.js></script><a id=go href=/Lab/next hx-boost=true>",
        "runs /reply/layout.js again"
    )]
    public async Task In_development_a_silent_mistake_shows_with_its_element(
        HtmxVersion version,
        string markup,
        string problem
    )
    {
        await using var tab = await Site.On(version).Lab(html => $"{html.Raw(markup)}go", AnswerMistakes);
        tab.Allow("htmx:targetError", "htmx:partialErrorNoTarget", "an update found no target");
        await tab.Click();
        await Expect(tab[".htmx-mistake"]).ToContainTextAsync(problem);
        await Expect(tab[".htmx-mistake code"]).ToContainTextAsync("id=\"go\"");
    }

    [Theory]
    [BothVersions("environment=Development", "<button id=go hx-get=/Orders hx-select=#errors>")]
    [BothVersions("environment=Production", "<button id=go hx-get=/Orders>")]
    public async Task Nothing_shows_for_right_markup_or_in_production(
        HtmxVersion version,
        string environment,
        string markup
    )
    {
        await using var tab = await Site.On(
                version,
                environment.EndsWith("Production", StringComparison.Ordinal) ? [environment] : []
            )
            .Lab(html => $"{html.Raw(markup)}go");
        await tab.Click();
        await tab.Has("#go #errors");
        await tab.Has(".htmx-mistake", 0);
        await tab.Has("script[src*=development]", environment.EndsWith("Production", StringComparison.Ordinal) ? 0 : 1);
    }

    private static object AnswerMistakes(HttpContext http) =>
        http.Request.Path == "/reply/update"
            ? Replies.With(h => h.Remove("#gone"), "done")(http)
            : Results.Text("", "text/javascript");

    private static void AddGerman(IServiceCollection services) =>
        services.AddLocalization(options => options.ResourcesPath = "Resources");
}
