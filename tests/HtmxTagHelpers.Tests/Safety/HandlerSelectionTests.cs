using HtmxTagHelpers.HandlerSite;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.RazorPages.Infrastructure;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;

namespace HtmxTagHelpers.Tests;

public class HandlerSelectionTests
{
    [Theory]
    [InlineData("GET", "/Doors?handler=Admin", "OnGetAdminAsync")]
    [InlineData("GET", "/doors?HANDLER=aDmIn", "OnGetAdminAsync")]
    [InlineData("GET", "/Doors/Admin", "OnGetAdminAsync")]
    [InlineData("GET", "/Doors/Admin?handler=Free", "OnGetAdminAsync")]
    [InlineData("GET", "/Doors?handler=Admin&handler=Free", "OnGetAdminAsync")]
    [InlineData("GET", "/Doors?handler=&handler=Free", "OnGet")]
    [InlineData("GET", "/Doors?handler=Unknown", "OnGet")]
    [InlineData("GET", "/Doors?handler=AdminAsync", "OnGet")]
    [InlineData("GET", "/Doors", "OnGet")]
    [InlineData("HEAD", "/Doors/Admin", "OnGetAdminAsync")]
    [InlineData("GET", "/Doors/Inherited", "OnGetInherited")]
    [InlineData("GET", "/Doors/Overridden", "OnGetOverridden")]
    [InlineData("GET", "/Doors/Part", "OnGetPart", Visitor.Htmx)]
    [InlineData("POST", "/Doors/Row", "OnDeleteRow", "X-Http-Method-Override: DELETE")]
    [InlineData("GET", "/?handler=Inline", "OnGetInline")]
    [InlineData("GET", "/dynamic/Admin", "OnGetAdminAsync")]
    [InlineData("GET", "/dynamic?handler=Admin", "OnGetAdminAsync", Visitor.Htmx)]
    [InlineData("GET", "/fallback/any?handler=Admin", "OnGetAdminAsync")]
    [InlineData("GET", "/missing?handler=Free", "OnGetAdminAsync")]
    public async Task However_it_is_reached_an_admins_handler_runs_only_for_an_admin(
        string method,
        string url,
        string handler,
        params string[] headers
    )
    {
        foreach (var runtimeCompilation in new[] { false, true })
        {
            using var client = HandlerSites.Visit(runtimeCompilation);
            var visitor = await client.Send(method, url, headers);
            var user = await client.Send(method, url, [.. headers, "Role: user"]);
            var admin = await client.Send(method, url, [.. headers, "Role: admin"]);

            Assert.Equal((401, null), (visitor.Status, visitor["Ran"]));
            Assert.Equal((403, null), (user.Status, user["Ran"]));
            Assert.Equal(handler, admin["Ran"]);
        }
    }

    [Theory]
    [InlineData("GET", "/Doors/Free?handler=Admin")]
    [InlineData("GET", "/Doors?handler=Free&handler=Admin")]
    [InlineData("GET", "/dynamic/Free")]
    [InlineData("POST", "/Doors/Row")]
    public async Task The_other_handlers_stay_open(string method, string url)
    {
        using var visitor = HandlerSites.Visit();

        Assert.EndsWith("Free", (await visitor.Send(method, url))["Ran"]);
    }

    [Theory]
    [InlineData("GET", "/Doors?handler=Free", "Late-Query: ?handler=Admin", "OnGetAdminAsync")]
    [InlineData("POST", "/Doors/Row", "Late-Method: DELETE", "OnDeleteRow")]
    [InlineData("GET", "/pages/Members?handler=Anyone", "Late-Query: ?handler=Plain", "OnGetPlain")]
    [InlineData("GET", "/pages/Members/Anyone", "Late-Method: PUT", "no handler")]
    public async Task A_handler_that_changes_after_routing_is_refused(
        string method,
        string url,
        string late,
        string name
    )
    {
        using var visitor = HandlerSites.Visit();

        var answer = await visitor.Send(method, url, late);

        Assert.Equal(500, answer.Status);
        Assert.Contains($"was about to run {name},", answer.Body);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(int.MaxValue, true)]
    public async Task A_handler_that_a_filter_chooses_is_refused(int order, bool binds)
    {
        var filter = new ChoosesAdmin(order);
        await using var site = new Host<Runs>([], services =>
            services.PostConfigure<RazorPagesOptions>(pages => pages.Conventions.ConfigureFilter(filter))
        );
        using var visitor = new Visitor(site.Address);

        var answer = await visitor.Get("/Doors/Free?bound=yes");

        Assert.Contains("was about to run OnGetAdminAsync,", answer.Body);
        Assert.Equal(binds ? "yes" : null, filter.Page.Bound);
    }

    [Fact]
    public async Task The_apps_own_selector_decides_whose_attributes_apply()
    {
        await using var site = new Host<Runs>([], services =>
            services.AddSingleton<IPageHandlerMethodSelector, HeaderSelector>()
        );
        using var visitor = new Visitor(site.Address);

        Assert.Equal(401, (await visitor.Get("/Doors/Free", "Handler: Admin")).Status);
        Assert.Equal("OnGetFree", (await visitor.Get("/Doors/Admin", "Handler: Free")).Body);
    }

    [Fact]
    public async Task With_the_option_off_the_attribute_is_ignored_and_a_warning_says_so_once()
    {
        await using var site = new Host<Runs>([], services =>
            services.PostConfigure<HtmxOptions>(o => o.HandlerAttributes = false)
        );
        using var visitor = new Visitor(site.Address);

        Assert.Equal("OnGetInline", (await visitor.Get("/?handler=Inline")).Body);
        var warning = Assert.Single(site.Warnings, each => each.Contains("OnGetInline of /Pages/Index.cshtml"));
        Assert.Contains("HandlerAttributes = true", warning);
        Assert.DoesNotContain(site.Warnings, each => each.Contains("OnGetFree") || each.Contains("OnGetCached"));
    }

    [Theory]
    [InlineData("/Bare", false)]
    [InlineData("/Doors", true)]
    public async Task Only_a_page_with_such_attributes_meets_the_policy_and_the_guard(string name, bool meets)
    {
        await using var site = new Host<Runs>([]);
        var endpoint = site
            .Services.GetRequiredService<EndpointDataSource>()
            .Endpoints.First(each => each.DisplayName == name);
        var policy = site
            .Services.GetServices<MatcherPolicy>()
            .Single(each => each.GetType().Name == "HandlerMatcherPolicy");

        Assert.Equal(meets, ((IEndpointSelectorPolicy)policy).AppliesToEndpoints([endpoint]));
        Assert.Equal(meets, endpoint.Metadata.Any(item => item.GetType().Name == "HandlerGuard"));
        Assert.Empty(site.Warnings);
    }

    [Fact]
    public void An_authorize_attribute_whose_filter_would_not_run_stops_the_app()
    {
        var method = ((Action)OnPostOwned).Method;
        void AddHandler(PageApplicationModel page) => page.HandlerMethods.Add(new(method, []) { HttpMethod = "POST" });

        var error = Assert.Throws<HtmxException>(() =>
            new Host<Runs>([], services =>
                services.AddRazorPages(pages =>
                    pages.Conventions.AddPageApplicationModelConvention("/Bare", AddHandler)
                )
            )
        );

        Assert.StartsWith("OwnerAttribute on OnPostOwned of the page '/Bare' is an MVC filter", error.Message);
    }

    [Owner]
    private static void OnPostOwned() { }

    private sealed class OwnerAttribute : AuthorizeAttribute, IAuthorizationFilter
    {
        public void OnAuthorization(AuthorizationFilterContext context) => context.Result = new ForbidResult();
    }

    private sealed class HeaderSelector : IPageHandlerMethodSelector
    {
        public HandlerMethodDescriptor Select(PageContext context) =>
            context.ActionDescriptor.HandlerMethods.First(each =>
                each.Name == context.HttpContext.Request.Headers["Handler"]
            );
    }

    private sealed class ChoosesAdmin(int order) : IPageFilter, IOrderedFilter
    {
        public int Order => order;

        public DoorsModel Page { get; private set; }

        public void OnPageHandlerSelected(PageHandlerSelectedContext context)
        {
            Page = (DoorsModel)context.HandlerInstance;
            context.HandlerMethod = context.ActionDescriptor.HandlerMethods.First(each => each.Name == "Admin");
        }

        public void OnPageHandlerExecuting(PageHandlerExecutingContext context) { }

        public void OnPageHandlerExecuted(PageHandlerExecutedContext context) { }
    }
}
