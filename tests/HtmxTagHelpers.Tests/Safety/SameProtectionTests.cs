using CsCheck;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>Seeded apps, endpoints and users, against an ordinary form in the same app without the library.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class SameProtectionTests
{
    private const int AppCount = 6;
    private const int CasesInApp = 12;

    private static readonly WorkApp[] Apps = Gen.Select(
            Gen.Bool,
            Seeded.OneOf("execute", "redirect", null),
            Gen.Bool,
            Seeded.OneOf("", "/shop"),
            Gen.Bool,
            Gen.Bool,
            (exceptions, statusPages, fallback, pathBase, cache, scheme) =>
                new WorkApp
                {
                    HandlesExceptions = exceptions,
                    StatusPages = statusPages,
                    HasFallbackPolicy = fallback,
                    Base = pathBase,
                    CachesPages = cache,
                    UsesSecondScheme = scheme,
                }
        )
        .Take(AppCount, seed: 3);

    private static readonly Gen<Case> Cases = Gen.Select(
        Seeded.OneOf("/Work", "/work-action", "/work-api"),
        Seeded.OneOf("checked?", "checked?", "unchecked?check=hand&", "unchecked?"),
        Seeded.OneOf("succeed", "refuse", "throw"),
        Seeded.OneOf("written", "generated", "form", "ajax"),
        Seeded.OneOf(null, "ann", "ann"),
        Seeded.OneOf("nothing", "bob signs in", "ann signs in", "signs out", "session ends", "cookie is gone"),
        (kind, check, end, element, user, then) => new Case($"{kind}/{check}end={end}", element, user, then)
    );

    public static TheoryData<int> AppNumbers => [.. Enumerable.Range(0, AppCount)];

    [Fact]
    public void The_apps_have_each_kind_of_middleware_and_lack_it()
    {
        var settings = typeof(WorkApp).GetProperties();
        Assert.All(settings, setting => Assert.True(Apps.DistinctBy(setting.GetValue).Count() > 1, setting.Name));
        Assert.Equal(3, Apps.DistinctBy(app => app.StatusPages).Count());
    }

    [Theory]
    [MemberData(nameof(AppNumbers))]
    public async Task A_handler_runs_at_most_once_and_for_no_other_user(int number)
    {
        var app = Apps[number];
        foreach (var (index, tried) in Cases.Take(CasesInApp, seed: (ulong)number + 1).Index())
        {
            var version = index % 2 == 0 ? HtmxVersion.V2 : HtmxVersion.V4;
            var without = await RunWithoutLibrary(app, tried);

            // Beyond what the framework takes, a token may be renewed for the same user, or for a page of no one.
            var mayRenew = tried.User is null || tried.User == tried.UserAtLast;
            string[] expected = mayRenew ? [tried.UserAtLast ?? "nobody"] : without;
            var runs = await RunInBrowser(app, version, tried);

            Assert.True(
                without.All(expected.Contains),
                $"{app} {tried}: the oracle ran for {without.FirstOrDefault()}"
            );
            Assert.True(expected.SequenceEqual(runs), $"{version} {app} {tried}: ran for [{string.Join(", ", runs)}]");
        }
    }

    [Theory]
    [MemberData(nameof(AppNumbers))]
    public async Task No_path_answers_a_visitor_that_would_not_without_us(int number)
    {
        var app = Apps[number];
        var requests =
            from start in new[] { "", app.Base }.Distinct()
            from place in new[] { "/admin", "/admin/a", "/private", "/nowhere" }
            from end in new[] { "", "/_htmx/antiforgery", "/_htmx/antiforgery/", "/_htmx/live" }
            from headers in new string[][] { ["HX-Script: true"], ["HX-Script: true", Visitor.Htmx] }
            select (Url: start + place + end, Headers: headers);

        using var ours = app.On(HtmxVersion.V2).Visit();
        using var theirs = app.WithoutLibrary().Visit();
        foreach (var (url, headers) in requests)
        {
            var (with, without) = (await ours.Get(url, headers), await theirs.Get(url, headers));
            Assert.True(
                (with.Status == 200) == (without.Status == 200)
                    && (with.Body == WorkApp.Private) == (without.Body == WorkApp.Private),
                $"{app} {url}: {with.Status} with us, {without.Status} without"
            );
        }
    }

    private static async Task<string[]> RunWithoutLibrary(WorkApp app, Case tried)
    {
        var site = app.WithoutLibrary();
        var scenario = new Scenario { Markup = html => $"{html.AntiForgeryToken()}" };
        using var visitor = new Visitor(site.Address, site.Register(scenario));
        await visitor.Get($"{app.Base}/become?name={tried.User}");
        var token = (await visitor.Page($"{app.Base}/Lab/{Guid.NewGuid()}"))
            .QuerySelector("input")
            .GetAttribute("value");

        await visitor.Get(
            tried.LostCookie is { } cookie
                ? $"{app.Base}/lose?cookie={cookie}"
                : $"{app.Base}/become?name={tried.UserAtLast}"
        );
        await visitor.Post(app.Base + tried.Url, ("__RequestVerificationToken", token), ("a", "1"));
        return [.. scenario.Runs];
    }

    private static async Task<string[]> RunInBrowser(WorkApp app, HtmxVersion version, Case tried)
    {
        var url = app.Base + tried.Url;
        await using var tab = await app.Open(app.On(version), html => Markup(html, tried.Element, url), tried.User);
        if (tried.LostCookie is { } cookie)
        {
            await app.Lose(tab, cookie);
        }
        else if (tried.Then != "nothing")
        {
            await app.BecomeElsewhere(tab, tried.UserAtLast);
        }

        await tab.Run(
            "for (const name of ['htmx:afterRequest', 'htmx:finally:request']) addEventListener(name, () => window.ended = true)"
        );
        await (
            tried.Element == "ajax"
                ? tab.Run($"void htmx.ajax('POST', '{url}', {{ target: '#out', values: {{ a: 1 }} }})")
                : tab.Click()
        );
        await tab.Until("window.ended");
        return tab.Runs;
    }

    private static FormattableString Markup(IHtmlHelper html, string element, string url) =>
        element switch
        {
            "written" => $"<button id=go name=a value=1 hx-post='{url}' hx-target=#out>go</button><p id=out></p>",
            "generated" =>
                $"<button id=go name=a value=1 {html.HxPost().Url(url).Target("#out")}>go</button><p id=out></p>",
            "form" =>
                $"<form hx-post='{url}' hx-target=#out>{html.AntiForgeryToken()}<button id=go name=a value=1>go</button></form><p id=out></p>",
            _ => (FormattableString)$"<p id=out></p>",
        };

    private sealed record Case(string Url, string Element, string User, string Then)
    {
        public string UserAtLast =>
            Then switch
            {
                "bob signs in" => "bob",
                "ann signs in" => "ann",
                "signs out" or "session ends" => null,
                _ => User,
            };

        public string LostCookie =>
            Then switch
            {
                "session ends" => "auth",
                "cookie is gone" => "Antiforgery",
                _ => null,
            };
    }
}
