using System.Security.Claims;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.CookiePolicy;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers.Tests;

/// <summary>A request that succeeds without our script succeeds with it, and waits only if it has no usable token.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class TokenTests
{
    private const string SignIn =
        "<input name=name value=ann><input name=next value=/Bare/in><button id=sign-in>sign in</button>";

    private static object AsUser(HttpContext http) => $"as {http.User.Identity.Name ?? "nobody"}";

    [Theory]
    [BothVersions]
    public async Task A_page_of_another_authentication_scheme_can_post(HtmxVersion version)
    {
        await using var tab = await Site.Variant("admin", version, AddAdminScheme).Open("/admin-in");
        foreach (var (click, shown) in new[] { ("#generated", "#generated"), ("#boosted button", "#boosted") })
        {
            await tab.Click(click);
            await tab.Shows(shown, "as admin");
        }

        await tab.Run("htmx.ajax('POST', location.pathname, '#ajax')");
        await tab.Shows("#ajax", "as admin");
    }

    [Theory]
    [BothVersions]
    public async Task Such_a_page_can_post_after_back(HtmxVersion version)
    {
        await using var tab = await Site.Variant("admin", version, AddAdminScheme).Open("/admin-in");
        await tab.Click("#away");
        await tab.Has("#generated", 0);
        await tab.Back();
        await tab.Has("#generated");
        await tab.Settle();

        await tab.Click("#generated");
        await tab.Shows("#generated", "as admin");
    }

    [Theory]
    [BothVersions("body")]
    [BothVersions("main")]
    public async Task Without_AddHtmx_posts_work_after_a_boosted_sign_in(HtmxVersion version, string target)
    {
        await using var tab = await Site.With("Site:AddHtmx=false")
            .Bare(
                html =>
                    $"""
                        <html><head>{Scripts.Shipped(version)}{html.HtmxAntiforgeryScript()}</head><body>
                        <button id=generated {html.HxPost().Url("/guarded")}>go</button>
                        <main>
                          <h1>{html.ViewContext.HttpContext.User.Identity.Name}</h1>
                          <form method=post action=/account/in hx-boost=true hx-target={target}
                            {html.Raw(target == "main" ? "hx-select='main>*'" : "")}>{html.Raw(SignIn)}</form>
                          <button id=written hx-post=/guarded>go</button>
                          <form id=form hx-post=/guarded>{html.AntiForgeryToken()}<button>go</button></form>
                        </main>
                        """,
                AsUser
            );
        await tab.HasScriptFor(version);
        await tab.Settle();
        await tab.Click("#sign-in");
        await tab.Shows("h1", "ann");
        await tab.Settle();

        foreach (
            var (click, shown) in new[]
            {
                ("#written", "#written"),
                ("#form button", "#form"),
                ("#generated", "#generated"),
            }
        )
        {
            await tab.Click(click);
            await tab.Shows(shown, "as ann");
        }
    }

    [Theory]
    [InlineData(
        HtmxVersion.V2,
        "document.addEventListener('htmx:configRequest', e => e.detail.headers.RequestVerificationToken = token())"
    )]
    [InlineData(
        HtmxVersion.V2,
        "addEventListener('htmx:config-request', e => e.detail.headers.requestverificationtoken = token())"
    )]
    [InlineData(
        HtmxVersion.V2,
        "addEventListener('htmx:beforeSend', e => e.detail.xhr.setRequestHeader('RequestVerificationToken', token()))"
    )]
    [InlineData(
        HtmxVersion.V4,
        "addEventListener('htmx:config:request', e => e.detail.ctx.request.headers.RequestVerificationToken = token())"
    )]
    [InlineData(
        HtmxVersion.V4,
        "addEventListener('htmx:before:request', e => e.detail.ctx.request.headers.requestverificationtoken = token())"
    )]
    public async Task The_apps_own_token_is_the_one_that_counts(HtmxVersion version, string listener)
    {
        await using var tab = await Site.On(version)
            .Lab(html => $"{html.AntiForgeryToken()}<button id=go hx-post=/guarded>go</button>");
        await tab.HasFetchedToken();
        await tab.Run($"window.token = () => document.querySelector('input').value; {listener}");

        await tab.Click();
        await tab.Shows("#go", "done");
        Assert.Equal(await tab["input"].InputValueAsync(), (await tab.Request()).Headers["RequestVerificationToken"]);
    }

    [Theory]
    [InlineData(HtmxVersion.V2, "go.addEventListener('htmx:before-request', () => go.remove())")]
    [InlineData(HtmxVersion.V2, "go.addEventListener('htmx:configRequest', e => e.stopPropagation())")]
    [InlineData(HtmxVersion.V4, "go.addEventListener('htmx:before:request', () => go.remove())")]
    [InlineData(HtmxVersion.V4, "go.addEventListener('htmx:before:request', e => e.stopPropagation())")]
    [InlineData(
        HtmxVersion.V4,
        "addEventListener('htmx:before:request', e => e.detail.ctx.fetch = (url, init) => fetch(url, init))"
    )]
    public async Task A_listener_does_not_cost_the_token(HtmxVersion version, string listener)
    {
        await using var tab = await Site.On(version).Lab(_ => $"<button id=go hx-post=/guarded>go</button>");
        await tab.Run(listener);
        await tab.Click();
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task A_post_with_a_usable_token_does_not_wait_for_one_that_is_on_its_way(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(html =>
                $"<a id=go href=/Orders><span {html.HxPost().Url("/reply")} hx-trigger=mousedown>go</span></a><p hx-post=/reply></p>"
            );
        await tab.Route("**/antiforgery", _ => Task.CompletedTask);
        await tab.Reload();
        tab.Allow("htmx:sendAbort", "htmx:afterRequest", "Failed to fetch");

        await tab["#go"].ClickAsync(new() { Delay = 100 });
        await tab.IsAt("/Orders");
        Assert.Equal("POST", (await tab.Request()).Method);
    }

    [Theory]
    [BothVersions]
    public async Task A_post_leaves_without_a_token_if_none_can_be_fetched(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Lab(_ => $"");
        await tab.Route("**/antiforgery", route => route.AbortAsync());
        tab.AllowErrorStatuses();

        await tab.Run("htmx.ajax('POST', '/reply', '#errors')");
        await tab.Shows("#errors", "done");
    }

    [Theory]
    [BothVersions]
    public async Task A_token_that_was_fetched_ahead_is_added_with_no_patch_and_no_second_request(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Lab(_ => $"<button id=go hx-post=/guarded>go</button>");
        await tab.HasFetchedToken();
        await tab.Run(
            """
            addEventListener('htmx:afterRequest', e => window.patches = Object.keys(e.detail.xhr));
            addEventListener('htmx:after:request', e => window.patches = `${e.detail.ctx.fetch}`.includes('[native code]') ? [] : ['fetch']);
            """
        );

        await tab.Click();
        await tab.Shows("#go", "done");
        Assert.Empty(await tab.Eval<string[]>("patches"));
        Assert.Equal(1, await tab.Eval<int>("performance.getEntriesByName(location.origin + '/guarded').length"));
    }

    [Theory]
    [BothVersions]
    public async Task A_page_that_needs_no_token_fetches_none(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(html =>
                $"<button id=go {html.HxPost().Url("/guarded")}>go</button><a hx-get=/reply>a</a><form method=post></form>"
            );
        await tab.Click();
        await tab.HasSent(1);
        Assert.Equal(0, await tab.TokenFetches());
    }

    [Theory]
    [BothVersions]
    public async Task Posts_at_load_run_their_handler_once_and_are_one_request_to_the_page(HtmxVersion version)
    {
        await using var tab = await Site.On(version, "Htmx:Errors:Target=#errors", "environment=Production")
            .Lab(_ =>
                $$"""
                    <script>ends = 0; for (const name of ['htmx:afterRequest', 'htmx:after:request']) addEventListener(name, () => ends++)</script>
                    <p id=größe-€ hx-post=/guarded hx-trigger=load hx-vals='{"a": "1 &"}'></p><p hx-put=/guarded hx-trigger=load></p>
                    """
            );
        await Expect(tab["p"]).ToHaveTextAsync(["done", "done"]);
        await tab.HasSent(2);

        Assert.Equal("1 &", tab.Requests.Single(request => request.Method == "POST").Fields["a"]);
        Assert.Equal(2, await tab.Eval<int>("ends"));
        await tab.Shows("#errors", "");
    }

    [Theory]
    [BothVersions]
    public async Task Parts_that_load_side_by_side_for_a_new_visitor_can_all_post(HtmxVersion version)
    {
        var arrived = 0;
        var bothArrived = new TaskCompletionSource();
        async Task<object> Part(HttpContext http)
        {
            if (Interlocked.Increment(ref arrived) == 2)
            {
                bothArrived.SetResult();
            }

            await bothArrived.Task;
            var token = http.RequestServices.GetRequiredService<IAntiforgery>().GetAndStoreTokens(http).RequestToken;
            return $$"""<button hx-post=/guarded hx-headers='{"RequestVerificationToken":"{{token}}"}'>go</button>""";
        }

        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<p id=a hx-get=/reply/a hx-trigger=load></p><p id=b hx-get=/reply/b hx-trigger=load></p>",
                http => HttpMethods.IsGet(http.Request.Method) ? Part(http) : "done"
            );
        await tab.Has("p button", 2);
        foreach (var button in new[] { "#a button", "#b button" })
        {
            await tab.Click(button);
            await tab.Shows(button, "done");
        }
    }

    [Theory]
    [BothVersions]
    public async Task A_400_of_the_handlers_own_is_not_repeated(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Lab(_ => $"", _ => Results.BadRequest());
        tab.AllowErrorStatuses();
        await tab.Run("htmx.ajax('POST', '/reply', '#errors')");
        await tab.HasSent(1);
    }

    [Fact]
    public async Task A_json_body_is_left_alone_where_the_app_takes_no_header()
    {
        var site = Site.Variant(
            "no header",
            HtmxVersion.V2,
            services => services.Configure<AntiforgeryOptions>(options => options.HeaderName = null),
            "Site:ServeNodeModules=true"
        );
        await using var tab = await site.Lab(
            _ =>
                $"{Scripts.From("/npm/htmx-ext-json-enc/json-enc.js")}<form hx-post=/reply hx-ext=json-enc><input name=a value=1><button id=go>go</button></form>",
            Echo
        );
        await tab.HasFetchedToken();
        await tab.Click();
        await tab.Shows("form", """application/json {"a":"1"}""");

        static async Task<object> Echo(HttpContext http) =>
            $"{http.Request.ContentType} {await new StreamReader(http.Request.Body).ReadToEndAsync()}";
    }

    [Theory]
    [BothVersions]
    public async Task Where_all_cookies_are_http_only_a_sign_in_is_still_noticed(HtmxVersion version)
    {
        await using var tab = await Site.Variant("http only", version, HideCookies)
            .Lab(
                html =>
                    $"""
                        <button id=go {html.HxPost().Url("/guarded")}>go</button>
                        <button id=written hx-post=/guarded>go</button><p id=name></p>
                        <form hx-post=/account/in hx-target=#name><input name=name value=ann><input name=next value=/account/name><button>go</button></form>
                        """,
                AsUser
            );
        await tab.Click("form button");
        await tab.Shows("#name", "ann");
        foreach (var button in new[] { "#go", "#written" })
        {
            await tab.Click(button);
            await tab.Shows(button, "as ann");
        }

        Assert.DoesNotContain("htmx", await tab.Eval<string>("document.cookie"));
    }

    [Theory]
    [BothVersions("htmx-redirect")]
    [BothVersions("followed")]
    [BothVersions("no-htmx")]
    public async Task Where_all_cookies_are_http_only_a_toast_survives_a_redirect_once(HtmxVersion version, string kind)
    {
        await using var tab = await Site.Variant("http only", version, HideCookies)
            .Lab(
                html =>
                    $"<form method=post action=/reply {html.Raw(kind == "no-htmx" ? "" : "hx-boost=true")}><button id=go>go</button></form>",
                Replies.With(
                    h => h.Toast("Größe ✓", ToastKind.Warning),
                    kind == "followed" ? Results.Redirect("/Lab/next") : HtmxResults.Redirect("/Lab/next")
                )
            );
        await tab.Click();
        await tab.IsAt("/Lab/next");
        await tab.Shows(".htmx-toast span", "Größe ✓");

        await tab.Reload();
        await tab.Has(".htmx-toast", 0);
    }

    [Theory]
    [InlineData("<a id=go href=/reply hx-boost=true>go</a>")]
    [InlineData("<button type=button id=go hx-get=/reply hx-preload=mousedown>go</button>")]
    public async Task A_preload_sends_no_field_of_the_enclosing_form(string link)
    {
        await using var tab = await Site.On(HtmxVersion.V4, ClientSettingsTests.AllExtensions)
            .Lab(html =>
                $"<form method=post>{html.AntiForgeryToken()}<input type=password name=password value=secret>{html.Raw(link)}</form>"
            );
        await tab["#go"].DispatchEventAsync("mousedown");
        Assert.Equal("/reply", (await tab.Request()).Url);
    }

    private static void AddAdminScheme(IServiceCollection services)
    {
        services.AddAuthentication().AddCookie("Admin");
        services.AddSingleton<Action<IEndpointRouteBuilder>>(app => app.MapGet("/admin-in", async http =>
            {
                await http.SignInAsync("Admin", new(new ClaimsIdentity([new(ClaimTypes.Name, "admin")], "Admin")));
                http.Response.Redirect("/OtherScheme");
            }));
    }

    private static void HideCookies(IServiceCollection services) =>
        services.AddSingleton<IStartupFilter, HttpOnlyCookies>();

    private sealed class HttpOnlyCookies : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            app => next(app.UseCookiePolicy(new() { HttpOnly = HttpOnlyPolicy.Always }));
    }
}
