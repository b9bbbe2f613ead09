using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers.HandlerSite;

/// <summary>What has run for each value of the query's id, and the answers that actions and handlers share.</summary>
public sealed class Runs
{
    private readonly ConcurrentDictionary<string, int> _counts = new();

    public static ContentResult Named(HttpContext http, [CallerMemberName] string name = "")
    {
        http.Response.Headers["Ran"] = name;
        return new() { Content = name };
    }

    public static ContentResult Counted(HttpContext http, string name)
    {
        var counts = http.RequestServices.GetRequiredService<Runs>()._counts;
        var count = counts.AddOrUpdate($"{name} {http.Request.Query["id"]}", 1, (_, before) => before + 1);
        return new() { Content = $"{name} {count}" };
    }

    public static async Task<IActionResult> Read(HttpContext http)
    {
        var limit = http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize;
        try
        {
            await http.Request.Body.CopyToAsync(Stream.Null);
            return new ContentResult { Content = $"limit {limit}" };
        }
        catch (BadHttpRequestException error)
        {
            return new StatusCodeResult(error.StatusCode);
        }
    }

    public static async Task<IActionResult> Wait(HttpContext http)
    {
        if (http.Features.Get<IHttpRequestTimeoutFeature>() is not null)
        {
            await Task.Delay(TimeSpan.FromSeconds(20), http.RequestAborted);
        }

        return new ContentResult { Content = "no timeout" };
    }
}
