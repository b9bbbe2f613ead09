using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

/// <summary>A handler whose every run is counted. The query says how it checks the token, and how it ends.</summary>
public static class Work
{
    public static async Task<IActionResult> RunAsync(HttpContext http)
    {
        var status = await StatusAsync(http);
        return status == 200 ? new ContentResult { Content = "worked" } : new StatusCodeResult(status);
    }

    public static void MapWork(this IEndpointRouteBuilder app)
    {
        static async Task<IResult> AnswerAsync(HttpContext http) =>
            await StatusAsync(http) is not 200 and var status ? Results.StatusCode(status) : Results.Text("worked");

        app.MapPost("/work-api/checked", (HttpContext http, [FromForm] string a) => AnswerAsync(http));
        app.MapPost("/work-api/unchecked", (Delegate)AnswerAsync);
    }

    private static async Task<int> StatusAsync(HttpContext http)
    {
        if (http.Request.Query["check"] == "hand")
        {
            await http.RequestServices.GetRequiredService<IAntiforgery>().ValidateRequestAsync(http);
        }

        await http.Request.Body.CopyToAsync(Stream.Null);
        http.RequestServices.GetRequiredService<Scenarios>()
            .Of(http)
            .Runs.Enqueue(http.User.Identity?.Name ?? "nobody");
        return http.Request.Query["end"].ToString() switch
        {
            "throw" => throw new InvalidOperationException("After the work."),
            "refuse" => StatusCodes.Status409Conflict,
            _ => StatusCodes.Status200OK,
        };
    }
}

[Route("work-action/[action]")]
public sealed class WorkController : Controller
{
    [HttpPost]
    [ValidateAntiForgeryToken]
    public Task<IActionResult> Checked() => Work.RunAsync(HttpContext);

    [HttpPost]
    public Task<IActionResult> Unchecked() => Work.RunAsync(HttpContext);
}
