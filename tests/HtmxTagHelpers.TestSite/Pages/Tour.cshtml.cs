using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.TestSite;

/// <summary>A small site with two layouts. Cookies say whether it is boosted, its release, and who has signed out.</summary>
public sealed class TourModel(Scenarios scenarios) : PageModel
{
    [FromRoute]
    public string Name { get; set; }

    public string Title => $"{Name} {Request.Query["q"]}".Trim();

    public bool IsBoosted => !Request.Cookies.ContainsKey("plain");

    public string Release => Request.Cookies["release"] ?? "1";

    public IActionResult OnGet()
    {
        // Or Back would show the browser's stored page, which the server has no say in.
        Response.Headers.CacheControl = "no-cache, no-store";
        return Name switch
        {
            "site.css" or "admin.css" => Content(
                $"body {{ --in-force-{Name[..^4]}: {Request.Query["v"]} }} nav {{ position: fixed; top: 0 }} .tall {{ height: 2000px }}",
                "text/css"
            ),
            "picture" => Content(
                "<svg xmlns='http://www.w3.org/2000/svg'><title>picture</title></svg>",
                "image/svg+xml"
            ),
            "moved" => Redirect("/Tour/second"),
            "private" when Request.Cookies.ContainsKey("out") => Redirect("/Tour/login"),
            "missing" => new PageResult { StatusCode = StatusCodes.Status404NotFound },
            _ => Page(),
        };
    }

    public IActionResult OnPost(string then)
    {
        scenarios.Of(HttpContext).Runs.Enqueue(then);
        if (then == "refuse")
        {
            Name = "refused";
            return new PageResult { StatusCode = StatusCodes.Status500InternalServerError };
        }

        if (then == "out")
        {
            Response.Cookies.Append("out", "true");
            return Redirect("/Tour/home");
        }

        TempData["Saved"] = "saved";
        return LocalRedirect(then);
    }
}
