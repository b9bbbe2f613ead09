using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace HtmxTagHelpers.Tests;

/// <summary>
/// Does on purpose what a busy machine does now and then, so that a test with a race fails often and not rarely.
/// STALL_STEPS and STALL_REQUESTS switch it on. Each gives the longest stall in milliseconds.
/// </summary>
internal sealed class Stalls : IStartupFilter
{
    private static readonly int OfSteps = Milliseconds("STALL_STEPS");
    private static readonly int OfRequests = Milliseconds("STALL_REQUESTS");

    /// <summary>Lets the page get ahead of its test.</summary>
    public static void BeforeStep()
    {
        if (OfSteps > 0)
        {
            Thread.Sleep(Draw(OfSteps));
        }
    }

    /// <summary>Lets the test get ahead of its page, and a request or a hub message ahead of an answer.</summary>
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        app => next(OfRequests > 0 ? app.Use(StallBrowser) : app);

    private static async Task StallBrowser(HttpContext context, RequestDelegate next)
    {
        if (context.Request.Headers.ContainsKey("Sec-Fetch-Mode"))
        {
            await Task.Delay(Draw(OfRequests));
            context.Response.OnStarting(() => Task.Delay(Draw(OfRequests)));
        }

        await next(context);
    }

    /// <summary>Half are none, since a race often needs one quick step and one slow one.</summary>
    private static int Draw(int longest) => Math.Max(0, Random.Shared.Next(-longest, longest));

    private static int Milliseconds(string variable) =>
        int.Parse(Environment.GetEnvironmentVariable(variable) ?? "0", null);
}
