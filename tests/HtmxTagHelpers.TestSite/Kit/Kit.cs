using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Routing;

namespace HtmxTagHelpers.TestSite;

/// <summary>Views that use what the framework offers, each sent in every way and through every kind of route.</summary>
public static class Kit
{
    public static string PathOf(string view) => $"/Views/Shared/Kit/_{view}.cshtml";

    public static void AddKit(this IServiceCollection services)
    {
        services.AddDistributedMemoryCache().AddSession().AddLocalization();
        services.AddSingleton<KitRoute>().AddKeyedSingleton("kit", "keyed service");
        services.AddSingleton<Action<IEndpointRouteBuilder>>(routes => Map((WebApplication)routes));
    }

    /// <summary>The two ways that any endpoint has.</summary>
    public static HtmxResult Send(HttpResponse response, string how, string view)
    {
        if (how == "partial")
        {
            return HtmxResults.Partial(PathOf(view), new KitLine());
        }

        response.Htmx().Update("#part", PathOf(view), new KitLine());
        return HtmxResults.UpdatesOnly();
    }

    private static void Map(WebApplication app)
    {
        app.UseSession();
        app.MapDynamicControllerRoute<KitRoute>("/dynamic-action/{action}");
        app.MapDynamicPageRoute<KitRoute>("/dynamic-page/{**name}");
        app.MapFallbackToController("/fallback/{**rest}", "Show", "Kit");
        app.MapGet("/minimal/kit", (HttpResponse response, string how, string view) => Send(response, how, view));
    }
}

public sealed class KitLine
{
    [Display(Name = "Is active")]
    public bool Active { get; set; } = true;

    [Required]
    public string Name { get; set; } = "<Größe>";

    [UIHint("KitPrice")]
    public decimal Price { get; set; } = 1.5m;

    public DayOfWeek Day { get; set; } = DayOfWeek.Friday;
}

public sealed class KitRoute : DynamicRouteValueTransformer
{
    public override ValueTask<RouteValueDictionary> TransformAsync(
        HttpContext httpContext,
        RouteValueDictionary values
    ) =>
        new(
            values["name"] is string page
                ? new RouteValueDictionary { ["page"] = $"/{page}" }
                : new RouteValueDictionary { ["controller"] = "Kit", ["action"] = values["action"] }
        );
}

public sealed class KitComponent : ComponentBase
{
    protected override async Task OnInitializedAsync() => await Task.Yield();

    protected override void BuildRenderTree(RenderTreeBuilder builder) =>
        builder.AddMarkupContent(0, "<b>component</b>");
}

/// <summary>Opens a scope around the result, as a filter does that sets a culture or begins a unit of work.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class KitScopeAttribute : ResultFilterAttribute
{
    public override async Task OnResultExecutionAsync(ResultExecutingContext context, ResultExecutionDelegate next)
    {
        CultureInfo.CurrentCulture = new("de-DE");
        context.HttpContext.Items["scope"] = "open";
        await next();
        context.HttpContext.Items["scope"] = "closed";
    }
}

[KitScope]
public sealed class KitController : Controller
{
    [ViewData]
    public string Heading { get; set; } = "heading";

    public IActionResult Show(string how, string view)
    {
        ViewData["Entry"] = "entry";
        ModelState.AddModelError("Name", "Taken");
        return how switch
        {
            "framework" => PartialView(Kit.PathOf(view), new KitLine()),
            "page" => View(),
            "fragment" => this.Fragment("part"),
            _ => Kit.Send(Response, how, view),
        };
    }

    [HtmxRequest]
    public string Only() => "only";

    public IActionResult Beside()
    {
        Response.Htmx().Update("#part", "/Pages/Shared/_Text.cshtml", "update");
        return Content("main", "text/html");
    }

    public void Fill() => TempData["Msg"] = "message";

    public string State() => $"{TempData.Peek("Msg")}, {HttpContext.Session.GetInt32("runs")}";

    public IActionResult Cached(string name) => this.Fragment(name ?? "before");

    public IActionResult Flushed() => this.Fragment("part");
}
