using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers.Tests;

/// <summary>A link leads to the handler that it names, with values that bind.</summary>
public class RightHandlerTests
{
    private const string Production = "environment=Production";

    [Fact]
    public async Task In_an_area_an_action_is_the_areas_own()
    {
        using var visitor = Site.With().Visit();
        var buttons = (await visitor.Page("/Admin/News")).QuerySelectorAll("button");

        var answers = await Task.WhenAll(buttons.Select(button => visitor.Post(button.GetAttribute("hx-post"))));

        Assert.Equal(["admin-news id=a", "admin-news id=b", "admin-news id=c"], answers.Select(answer => answer.Body));
    }

    [Theory]
    [InlineData("/Links/Task/Edit/7", "task id=7")]
    [InlineData("/Links/Task/Draft/7", "draft id=7")]
    [InlineData("/Links/Task/Edit", "task id=")]
    [InlineData("/Links/Band/a%2520b", "band name=a%20b")]
    [InlineData("/Links/Band/%252e%252e", "band name=%2e%2e")]
    [InlineData("/Links/Band/a%2Fb", "band name=a%2Fb")]
    [InlineData("/Links/Band/100%25", "band name=100%")]
    public async Task A_form_with_no_target_binds_what_the_browser_would_send(string page, string bound)
    {
        using var visitor = Site.With().Visit();
        var url = (await visitor.Page(page)).GetElementById("own").GetAttribute("hx-post");

        Assert.Equal(bound, (await visitor.Post(page)).Body);
        Assert.Equal(bound, (await visitor.Post(url)).Body);
    }

    [Fact]
    public async Task A_form_in_a_buttons_answer_does_not_repeat_that_buttons_handler()
    {
        using var visitor = Site.With().Visit();
        var answer = await visitor.Send("POST", "/Links/Task/AddLine/7?tab=a", Visitor.Htmx);
        var url = new HtmlParser().ParseDocument(answer.Body).GetElementById("own").GetAttribute("hx-post");

        Assert.Equal("/Links/Task?id=7&tab=a", url);
        Assert.Equal("task id=7", (await visitor.Post(url)).Body);
    }

    [Fact]
    public async Task An_overload_does_not_take_the_link_of_another()
    {
        Visitor Deleting(string name) =>
            Site.With()
                .Visit(markup: html => $"<p {html.HxDelete().Action("Delete", "Tags").RouteValue("name", name)}></p>");
        using var named = Deleting("red");
        using var empty = Deleting("");

        Assert.Contains("hx-delete=\"/tags/red\"", (await named.Get("/Bare")).Body);
        Assert.Contains("the overload at 'tags', which takes no 'name'", await empty.Failure("/Bare"));
    }

    [Fact]
    public async Task A_get_is_refused_where_routing_gives_the_url_of_the_posts_overload()
    {
        using var visitor = Site.With()
            .Visit(markup: html => $"<p {html.HxGet().Action("Edit", "Tags").RouteValue("id", 7)}></p>");

        Assert.Contains("does not accept GET", await visitor.Failure("/Bare"));
    }

    [Fact]
    public async Task A_route_whose_choice_cannot_be_known_is_no_rival()
    {
        static void Map(IEndpointRouteBuilder app)
        {
            app.MapPost("Tags/Save/{slug:refused}", () => "by a constraint");
            app.MapDynamicControllerRoute<NoPage>("Tags/Save/{slug:int}", state: null, order: -1);
        }

        await using var site = new Site([], services =>
            services
                .AddTransient<NoPage>()
                .AddSingleton<Action<IEndpointRouteBuilder>>(Map)
                .Configure<RouteOptions>(routes => routes.SetParameterPolicy<OnlyForLinks>("refused"))
        );
        using var visitor = site.Visit(markup: html =>
            $"<p {html.HxPost().Action("Save", "Tags").RouteValue("id", 7)}></p>"
        );

        var url = (await visitor.Page("/Bare")).QuerySelector("p").GetAttribute("hx-post");

        Assert.Equal("saved 7", (await visitor.Post(url)).Body);
    }

    [Fact]
    public async Task A_constraint_does_not_hide_a_value_that_spills_into_its_neighbour()
    {
        static void Map(IEndpointRouteBuilder app) =>
            app.MapPost("spill/{name:minlength(1)}.{type?}", () => "").WithName("spill");
        await using var site = new Site([], services => services.AddSingleton<Action<IEndpointRouteBuilder>>(Map));
        using var visitor = site.Visit(markup: html => $"<p {html.HxRoute("spill").RouteValue("name", "a.b")}></p>");

        Assert.Contains("reads other values than were given", await visitor.Failure("/Bare"));
    }

    [Fact]
    public async Task A_typed_id_is_one_value_wherever_its_TryParse_stands()
    {
        using var visitor = Site.With()
            .Visit(markup: html =>
                $"<p {html.HxGet().Route("reply").RouteValues(new { a = new InheritingId(7), b = new ParsableId(8) })}></p>"
            );

        Assert.EndsWith("?a=7&b=8", (await visitor.Page("/Bare")).QuerySelector("p").GetAttribute("hx-get"));
    }

    [Fact]
    public async Task A_value_of_two_dots_throws_in_development()
    {
        using var visitor = Site.With().Visit();

        Assert.Contains("a route value is '.' or '..'", await visitor.Failure("/Links/Band/x?other=.."));
    }

    [Theory]
    [BothVersions]
    public async Task Elsewhere_such_an_element_is_logged_and_sends_nothing(HtmxVersion version)
    {
        var site = Site.Variant(nameof(RightHandlerTests), version, _ => { }, Production);
        using var visitor = site.Visit();

        var page = await visitor.Page("/Links/Band/x?other=..");

        IEnumerable<string> AttributesOf(string id) =>
            page.GetElementById(id)
                .Attributes.Where(one => one.Name != "id")
                .Select(one => $"{one.Name}={one.Value}")
                .Order();
        Assert.Empty(AttributesOf("link"));
        Assert.Equal(["method=dialog"], AttributesOf("other"));
        Assert.Equal(["name=Color"], AttributesOf("field"));
        Assert.Equal(["href=/fine"], AttributesOf("written"));
        Assert.Equal(["disabled="], AttributesOf("button"));
        Assert.Equal(["disabled=", "method=dialog"], AttributesOf("helper"));
        Assert.NotNull(page.GetElementById("own").GetAttribute("hx-post"));
        Assert.Contains(site.Warnings, warning => warning.Contains("/Links/Band/.."));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_typed_id_that_has_no_text_of_its_own_is_refused(bool isInRoute)
    {
        HtmxAttributes Link(IHtmlHelper html, object id) =>
            isInRoute
                ? html.HxGet().Route("reply").RouteValues(new { id })
                : html.HxGet().Route("reply").Vals(new { id });
        using var mute = Site.With().Visit(markup: html => $"<p {Link(html, new MuteId(7))}></p>");
        using var spoken = Site.With().Visit(markup: html => $"<p {Link(html, new SpokenId(7))}></p>");

        Assert.Contains("Give it a ToString()", await mute.Failure("/Bare"));
        Assert.Contains("order-7", (await spoken.Get("/Bare")).Body);
    }

    [Fact]
    public async Task A_submit_button_for_an_unknown_handler_is_logged()
    {
        var site = Site.Variant("unknown handlers", HtmxVersion.V2, _ => { });
        using var visitor = site.Visit();
        var url = (await visitor.Page("/Links/Task")).QuerySelector("#own button").GetAttribute("formaction");

        await visitor.Send("POST", "/Links/Task/Draft", Visitor.Htmx);
        await visitor.Send("POST", url, Visitor.Htmx);

        Assert.Matches("has no handler 'Draff' for POST.*Did you mean 'Draft'", Assert.Single(site.Warnings));
    }

    [Theory]
    [InlineData("framework")]
    [InlineData("page")]
    [InlineData("location")]
    public async Task A_redirect_keeps_the_temp_data_that_its_handler_has_read(string by)
    {
        using var visitor = Site.With().Visit();
        await visitor.Get("/Links/Notice?handler=Write");

        await visitor.Get($"/Links/Notice?handler=Pass&by={by}", Visitor.Htmx);

        Assert.Equal("kept", (await visitor.Page("/Links/Notice")).GetElementById("notice").TextContent);
        Assert.Equal("", (await visitor.Page("/Links/Notice")).GetElementById("notice").TextContent);
    }

    [Fact]
    public void A_cors_policy_exposes_each_header_that_the_script_reads_of_another_origin()
    {
        var read = Directory
            .EnumerateFiles(Repository.PathOf("src/HtmxTagHelpers/Client"), "*.ts", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"\bheader\('(HX-[\w-]+)'"))
            .Select(match => match.Groups[1].Value);

        // Tokens and dialogs stay on their own origin.
        Assert.Equal(["HX-Dialog-View", "HX-Token-Note"], read.Except(HtmxResponseHeaders.Keys.All).Order());
    }

    private sealed class NoPage : DynamicRouteValueTransformer
    {
        public override ValueTask<RouteValueDictionary> TransformAsync(
            HttpContext httpContext,
            RouteValueDictionary values
        ) => default;
    }

    private sealed class OnlyForLinks : IRouteConstraint
    {
        public bool Match(
            HttpContext httpContext,
            IRouter route,
            string routeKey,
            RouteValueDictionary values,
            RouteDirection routeDirection
        ) => routeDirection == RouteDirection.UrlGeneration;
    }

    private abstract class TypedId<T>(int value)
    {
        public int Value => value;

        public static bool TryParse(string text, out T id) =>
            throw new NotSupportedException($"Only a server reads {text}.");

        public override string ToString() => $"{value}";
    }

    private sealed class InheritingId(int value) : TypedId<InheritingId>(value);

    private readonly record struct ParsableId(int Value) : IParsable<ParsableId>
    {
        static ParsableId IParsable<ParsableId>.Parse(string s, IFormatProvider provider) =>
            new(int.Parse(s, provider));

        static bool IParsable<ParsableId>.TryParse(string s, IFormatProvider provider, out ParsableId result) =>
            (result = new(int.Parse(s, provider))).Value > 0;

        public override string ToString() => $"{Value}";
    }

    private readonly record struct MuteId(int Value)
    {
        public static bool TryParse(string text, out MuteId id) => (id = new(text.Length)).Value > 0;
    }

    private readonly record struct SpokenId(int Value)
    {
        public static bool TryParse(string text, out SpokenId id) => (id = new(text.Length)).Value > 0;

        public override string ToString() => $"order-{Value}";
    }
}
