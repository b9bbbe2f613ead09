using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Primitives;

namespace HtmxTagHelpers.Tests;

public class ReuseTests
{
    [Fact]
    public async Task A_table_of_tag_helpers_asks_LinkGenerator_a_few_times_for_each_column()
    {
        var calls = new GeneratorCalls();
        await using var site = new Site([], calls.AddTo);
        using var visitor = site.Visit();
        var rows = (await visitor.Page("/Table")).QuerySelectorAll("tr");

        Assert.InRange(calls.Count, 4, 12);
        Assert.Equal(100, rows.Length);
        Assert.All(rows, (row, id) =>
            Assert.Equal(
                [
                    $"/Orders/Edit/{id}/Row?q=a%26{id}#top",
                    $"/catalog/{id}/edit",
                    $"/api/orders/{id}",
                    $"https://other.example/api/orders/{id}",
                ],
                row.QuerySelectorAll("b")
                    .Select(cell =>
                        cell.GetAttribute("hx-get") ?? cell.GetAttribute("hx-put") ?? cell.GetAttribute("hx-delete")
                    )
            )
        );
        Assert.All(rows, row =>
            Assert.Equal(
                [false, true, true, false],
                row.QuerySelectorAll("b").Select(cell => cell.HasAttribute("hx-headers"))
            )
        );
    }

    [Fact]
    public async Task A_wrong_value_in_a_late_row_still_throws()
    {
        using var visitor = Site.With().Visit();
        Assert.Contains("the value 'abc' for 'id' does not fit", await visitor.Failure("/Table?last=abc"));
    }

    [Theory]
    [InlineData("ill-typed", "the value 'abc' for 'id' does not fit")]
    [InlineData("area-route", "'/Reports/Totals?area=Admin' for the action 'Totals'")]
    public async Task A_link_does_not_fall_back_to_a_conventional_route_that_leads_elsewhere(
        string mistake,
        string message
    )
    {
        await using var site = new Site([], services =>
            services.AddSingleton<Action<IEndpointRouteBuilder>>(app =>
                app.MapControllerRoute("home", "{controller=Products}/{action=Index}/{id?}")
            )
        );
        using var visitor = site.Visit();
        Assert.Contains(message, await visitor.Failure($"/Mistakes/{mistake}"));
    }

    [Fact]
    public async Task An_apps_own_LinkGenerator_makes_every_url()
    {
        await using var site = new Site([], services =>
        {
            var inner = services.Last(service => service.ServiceType == typeof(LinkGenerator)).ImplementationType;
            services.AddSingleton<LinkGenerator>(provider => new Signing(
                (LinkGenerator)ActivatorUtilities.CreateInstance(provider, inner)
            ));
        });

        Assert.Equal(
            Enumerable.Range(0, 8).Select(id => $"/api/orders/{id}?signature={id}"),
            await Urls(site, (html, id) => html.HxRoute("deleteOrder").RouteValue("id", id))
        );
    }

    [Fact]
    public async Task Urls_follow_endpoints_that_change_while_the_app_runs()
    {
        var endpoints = new Changing();
        endpoints.MoveTo("/before/{id}");
        await using var site = new Site([], services =>
            services.AddSingleton<Action<IEndpointRouteBuilder>>(app => app.DataSources.Add(endpoints))
        );
        static HtmxAttributes Link(IHtmlHelper html, int id) => html.HxGet().Route("moving").RouteValue("id", id);

        Assert.Equal("/before/7", (await Urls(site, Link))[^1]);
        endpoints.MoveTo("/after");
        Assert.Equal("/after?id=7", (await Urls(site, Link))[^1]);
    }

    [Fact]
    public async Task A_set_that_is_rendered_inside_another_leaves_it_whole()
    {
        var urls = await Urls(Site.With(), (html, id) =>
            html.HxRoute("deleteOrder").RouteValue("id", id).RouteValues(new Nested(html))
        );
        Assert.Equal(Enumerable.Range(0, 8).Select(id => $"/api/orders/{id}?Inner=hx-get%3D%22%2FOrders%22"), urls);
    }

    private static async Task<string[]> Urls(Site site, Func<IHtmlHelper, int, HtmxAttributes> link)
    {
        using var visitor = site.Visit(markup: html =>
            $"{new HtmlString(string.Concat(Enumerable.Range(0, 8).Select(id => $"<b {link(html, id)}></b>")))}"
        );
        return
        [
            .. (await visitor.Page("/Lab"))
                .QuerySelectorAll("b")
                .Select(element => element.GetAttribute("hx-get") ?? element.GetAttribute("hx-delete")),
        ];
    }

    private sealed class Nested(IHtmlHelper html)
    {
        public string Inner => html.HxGet().Page("/Orders/Index").ToString();
    }

    private sealed class Signing(LinkGenerator inner) : LinkGenerator
    {
        public override string GetPathByAddress<T>(
            HttpContext httpContext,
            T address,
            RouteValueDictionary values,
            RouteValueDictionary ambientValues,
            PathString? pathBase,
            FragmentString fragment,
            LinkOptions options
        ) =>
            $"{inner.GetPathByAddress(httpContext, address, values, ambientValues, pathBase, fragment, options)}?signature={values["id"]}";

        public override string GetPathByAddress<T>(
            T address,
            RouteValueDictionary values,
            PathString pathBase,
            FragmentString fragment,
            LinkOptions options
        ) => throw new NotSupportedException();

        public override string GetUriByAddress<T>(
            HttpContext httpContext,
            T address,
            RouteValueDictionary values,
            RouteValueDictionary ambientValues,
            string scheme,
            HostString? host,
            PathString? pathBase,
            FragmentString fragment,
            LinkOptions options
        ) => throw new NotSupportedException();

        public override string GetUriByAddress<T>(
            T address,
            RouteValueDictionary values,
            string scheme,
            HostString host,
            PathString pathBase,
            FragmentString fragment,
            LinkOptions options
        ) => throw new NotSupportedException();
    }

    private sealed class Changing : EndpointDataSource
    {
        private Microsoft.Extensions.Configuration.ConfigurationReloadToken _change = new();
        private Endpoint[] _endpoints = [];

        public override IReadOnlyList<Endpoint> Endpoints => _endpoints;

        public override IChangeToken GetChangeToken() => _change;

        public void MoveTo(string template)
        {
            _endpoints =
            [
                new RouteEndpoint(
                    _ => Task.CompletedTask,
                    RoutePatternFactory.Parse(template),
                    0,
                    new(new RouteNameMetadata("moving")),
                    template
                ),
            ];
            Interlocked.Exchange(ref _change, new()).OnReload();
        }
    }
}
