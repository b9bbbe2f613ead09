using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.RateLimiting;

namespace HtmxTagHelpers.TestSite;

public static class HtmxApi
{
    public static void MapHtmxApi(this WebApplication app)
    {
        var api = app.MapGroup("/minimal");
        api.MapGet("/pick", () => "page");
        api.MapGet("/pick", () => "htmx").RequireHtmx();
        api.MapGet("/pick", () => "list").RequireHtmx("list");
        api.MapGet("/pick", () => "more").RequireHtmx("#list", "more");
        api.MapGet("/only", [HtmxRequest] (HtmxRequestHeaders htmx) => $"only {htmx.Target}").WithName("only");
        api.Map("/reply", (HttpContext http, Scenarios scenarios) => scenarios.Of(http).Reply(http));
        api.MapGet("/limited", () => "first").RequireRateLimiting(new OneRequest());

        api.MapGet("/cached", (HttpRequest request) => Stamped(request.WantsFragment() ? "fragment" : "page"))
            .CacheOutput();
        api.MapGet("/cached-by-target", (HttpRequest request) => Stamped(request.GetHtmxHeaders().Target ?? "page"))
            .CacheOutput();
        api.MapGet("/cached-keyed", (HttpRequest request) => Stamped(request.GetHtmxHeaders().Target ?? "page"))
            .CacheOutput(policy => policy.SetVaryByHeader("HX-Target"));
        api.MapGet("/cached-update", (HttpResponse response) =>
            {
                response.Htmx().Update("#count", new HtmlString("update"));
                return Stamped("main");
            })
            .CacheOutput();
    }

    /// <summary>An answer that shows whether it came from a cache.</summary>
    public static string Stamped(string text) => $"{text} {Guid.NewGuid()}";

    private sealed class OneRequest : IRateLimiterPolicy<string>
    {
        public Func<OnRejectedContext, CancellationToken, ValueTask> OnRejected => null;

        public RateLimitPartition<string> GetPartition(HttpContext httpContext) =>
            RateLimitPartition.GetFixedWindowLimiter(httpContext.Request.Cookies[Scenarios.Cookie], _ =>
                new() { PermitLimit = 1, Window = TimeSpan.FromHours(1) }
            );
    }
}
