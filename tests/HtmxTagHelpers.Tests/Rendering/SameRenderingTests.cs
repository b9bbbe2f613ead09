using AngleSharp.Dom;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers.Tests;

/// <summary>The framework's <c>PartialView</c> and the whole page are the oracles.</summary>
public class SameRenderingTests
{
    private const string Minimal = "/minimal/kit";

    private static readonly string[] Routes =
    [
        "/kit/show",
        "/dynamic-action/Show",
        "/fallback/any",
        "/Kit/Part",
        "/dynamic-page/Kit/Part",
        Minimal,
    ];

    private static readonly string[] Views = ["Inputs", "Editors", "Components", "State", "Action"];

    public static TheoryData<string, string, string> Cases
    {
        get
        {
            TheoryData<string, string, string> cases = [];
            foreach (var route in Routes)
            {
                // A minimal API has no view for a fragment, no action, and no filter that sets the culture.
                string[] ways = route == Minimal ? ["update", "partial"] : ["fragment", "update", "partial"];
                foreach (var view in route == Minimal ? Views.Except(["Action"]) : Views)
                {
                    Array.ForEach(ways, how => cases.Add(route, view, how));
                }
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_view_gives_the_same_markup_and_side_effects_in_every_way(string route, string view, string how)
    {
        foreach (var site in new[] { KitSites.Plain, KitSites.WithErrors })
        {
            var partialView = await Render(site, "/kit/show", view, "framework");
            var page = await Render(site, route == Minimal ? "/kit/show" : route, view, "page");
            var ours = await Render(site, route, view, how);

            Assert.Equal(partialView.Answer.Body, Unwrapped(ours.Answer.Body));
            Assert.Equal(partialView.Effects, ours.Effects);
            Assert.Equal(page.Effects, ours.Effects);
            Assert.Equal(Parts(page.Answer.Document.GetElementById("whole")), Parts(ours.Answer.Document.Body));
        }
    }

    [Fact]
    public async Task A_view_gives_the_same_without_endpoint_routing()
    {
        static void UseOldRouter(IEndpointRouteBuilder routes)
        {
            var app = (WebApplication)routes;
            app.UseSession();
            app.UseMvc(router => router.MapRoute("old", "old/router/of/{controller}/{action}"));
        }

        await using var site = new Site([], services =>
        {
            services.AddKit();
            services.AddMvc(mvc => mvc.EnableEndpointRouting = false);
            services.AddSingleton<Action<IEndpointRouteBuilder>>(UseOldRouter);
        });

        var partialView = await Render(site, "/old/router/of/kit/show", "State", "framework");
        foreach (var how in new[] { "fragment", "update", "partial" })
        {
            var ours = await Render(site, "/old/router/of/kit/show", "State", how);
            Assert.Equal((partialView.Answer.Body, partialView.Effects), (Unwrapped(ours.Answer.Body), ours.Effects));
        }
    }

    [Fact]
    public async Task An_update_follows_the_body_of_an_action_behind_a_dynamic_route()
    {
        using var visitor = KitSites.Plain.Visit();

        var answer = await visitor.Get("/dynamic-action/Beside", Visitor.Htmx);

        Assert.Equal("main<span>update</span>", Unwrapped(answer.Body).Trim());
    }

    [Fact]
    public async Task The_oracle_has_what_the_views_are_meant_to_use()
    {
        async Task<string> Body(string view) =>
            (await Render(KitSites.Plain, "/kit/show", view, "framework")).Answer.Body;

        Assert.Contains("""<input name="Active" type="hidden" value="false" />""", await Body("Inputs"));
        Assert.Contains("class=\"price\"", await Body("Editors"));
        Assert.Contains("<b>component</b>", await Body("Components"));
        Assert.Contains("heading entry open Price 1,5", await Body("Action"));
        Assert.Contains("Taken", await Body("Action"));
        Assert.Contains("message", await Body("State"));
        Assert.Equal("set by the view; , 1", (await Render(KitSites.Plain, "/kit/show", "State", "framework")).Effects);
    }

    [Theory]
    [InlineData("/kit/flushed", "late")]
    [InlineData("/kit/show?view=Flush&how=update", "<i>one</i><i>two</i>")]
    [InlineData("/minimal/kit?view=Flush&how=partial", "<i>one</i><i>two</i>")]
    public async Task A_flush_sends_nothing(string url, string html)
    {
        using var visitor = KitSites.Plain.Visit();

        Assert.Equal(html, Unwrapped((await visitor.Get(url, Visitor.Htmx)).Body).Trim());
    }

    [Theory]
    [InlineData(Visitor.Htmx, "before")]
    [InlineData(Visitor.Htmx, "inside")]
    [InlineData("HX-Fragment: lazy", "lazy")]
    public async Task A_cache_that_a_fragment_request_fills_holds_what_the_page_would(string header, string name)
    {
        var url = $"/kit/cached?key={Guid.NewGuid()}";
        using var visitor = KitSites.Plain.Visit();

        var fragment = await visitor.Get($"{url}&name={name}", [.. new[] { Visitor.Htmx, header }.Distinct()]);
        var page = await visitor.Page(url);

        Assert.Equal((name, null), (fragment.Body, fragment["X-Ran"]));
        Assert.Matches(@"^\s*inside\s*from a partial\s*$", page.GetElementById("cached").TextContent);
    }

    [Theory]
    [InlineData("inside")]
    [InlineData("inner")]
    public async Task A_fragment_that_a_warm_cache_hides_is_refused_with_the_cause(string name)
    {
        var url = $"/kit/cached?key={Guid.NewGuid()}";
        using var visitor = KitSites.Plain.Visit();
        await visitor.Page(url);

        var message = await visitor.Failure($"{url}&name={name}", Visitor.Htmx);

        Assert.Contains("Put the <cache> inside the fragment", message);
        Assert.DoesNotContain("condition", message);
    }

    [Fact]
    public async Task Outside_development_the_warning_for_a_lazy_one_names_the_cache()
    {
        var url = $"/kit/cached?key={Guid.NewGuid()}";
        using var visitor = KitSites.WithErrors.Visit();
        await visitor.Page(url);

        Assert.Equal(404, (await visitor.Get(url, Visitor.Htmx, "HX-Fragment: lazy")).Status);
        Assert.Contains(KitSites.WithErrors.Warnings, warning => warning.Contains("Put the <cache> inside"));
    }

    [Theory]
    [InlineData("/dynamic-page/Kit/Guarded", false)]
    [InlineData("/dynamic-action/Only", false)]
    [InlineData("/Kit/Guarded", true)]
    [InlineData("/dynamic-page/Kit/Guarded", true)]
    public async Task HtmxRequest_holds_however_the_endpoint_is_reached(string url, bool compilesAtRunTime)
    {
        using var visitor = (compilesAtRunTime ? KitSites.CompiledAtRunTime : KitSites.Plain).Visit();

        Assert.Equal((404, 200), ((await visitor.Get(url)).Status, (await visitor.Get(url, Visitor.Htmx)).Status));
    }

    [Theory]
    [InlineData("/reply")]
    [InlineData("/minimal/reply")]
    public async Task An_update_beside_an_error_has_the_session(string url)
    {
        using var visitor = KitSites.WithErrors.Visit(
            Replies.With(h => h.Update("#part", Kit.PathOf("State"), null), Results.StatusCode(404))
        );
        await visitor.Get("/kit/fill");

        var answer = await visitor.Get(url, Visitor.Htmx);

        Assert.Equal((404, "true"), (answer.Status, answer["HX-Error"]));
        Assert.Equal("message", answer.Document.QuerySelector("hx-partial").TextContent.Trim());
        Assert.Equal(", 1", (await visitor.Get("/kit/state")).Body);
    }

    [Theory]
    [InlineData("/reply", "500 1")]
    [InlineData("/minimal/reply", "500 1")]
    [InlineData("/no/such/page/here", "404 1")]
    [InlineData("/guarded", "400 1")]
    public async Task The_error_partial_has_the_session(string url, string text)
    {
        using var visitor = KitSites.WithErrors.Visit(_ => throw new InvalidOperationException());
        await Run(visitor, "/kit/show", "State", "framework");

        var answer = await visitor.Send(url == "/guarded" ? "POST" : "GET", url, Visitor.Htmx);

        Assert.Equal(text, answer.Document.GetElementById("own-error")?.TextContent);
    }

    private static async Task<(Answer Answer, string Effects)> Render(Site site, string route, string view, string how)
    {
        using var visitor = site.Visit();
        await visitor.Get("/kit/fill");
        var answer = await Run(visitor, route, view, how);
        return (answer, $"{answer["X-Kit"]}; {(await visitor.Get("/kit/state")).Body}");
    }

    private static async Task<Answer> Run(Visitor visitor, string route, string view, string how)
    {
        var answer = await visitor.Get($"{route}?view={view}&how={how}", Visitor.Htmx);
        Assert.True(answer.Status == 200, answer.Body);
        return answer;
    }

    private static string Unwrapped(string html) =>
        html.Replace("""<hx-partial hx-target="#part" hx-swap="innerHTML">""", "").Replace("</hx-partial>", "");

    // In any order, because a whole form has its hidden fields at the end.
    private static IEnumerable<string> Parts(IElement parent) =>
        parent.QuerySelectorAll(":not(hx-partial)").Select(element => element.OuterHtml).Order(StringComparer.Ordinal);
}
