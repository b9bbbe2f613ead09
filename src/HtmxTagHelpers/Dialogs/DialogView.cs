using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers;

/// <summary>A page or view without its layout, as a dialog shows it.</summary>
internal static class DialogView
{
    /// <summary>Tells the script that this is a whole view, with its title and the close button's name.</summary>
    private const string Header = "HX-Dialog-View";

    private const int LongestTitle = 200;

    /// <summary>What answers a dialog's request in place of the handler's result.</summary>
    public static IActionResult For(HttpContext http, IActionResult result) =>
        result switch
        {
            PageFragmentResult or ViewFragmentResult when FragmentAnswer.IsWanted(http.Request) => result,
            PageResult page when IsShown(http, page.StatusCode) => new OfPage
            {
                Page = page.Page,
                ViewData = page.ViewData,
                StatusCode = page.StatusCode,
            },
            ViewResult view when IsShown(http, view.StatusCode) => new OfView(view),
            _ when IsRedirect(result) && PendingResponse.CommandsOf(http)?.ClosesOwnDialog == true =>
                HtmxResults.UpdatesOnly(),
            _ => result,
        };

    private static async Task WriteAsync(HttpContext http, Func<SilentRazor, Task> runView)
    {
        using var html = new StringWriter();
        ViewContext? rendered = null;
        using (new Offscreen(http))
        {
            await runView(new(http.RequestServices, started => rendered = started, html));
        }

        var title = rendered?.ViewData["Title"]?.ToString() ?? "";
        var told = QueryString
            .Create("title", title[..Math.Min(title.Length, LongestTitle)])
            .Add("close", Words.Of(http)[Words.Close]);
        http.Response.Headers[Header] = told.Value;

        // The view's own charset, if it has one, is not that of this text.
        http.Response.ContentType = HtmlBody.ContentType;
        await HtmlBody.WriteFragmentAsync(http.Response, html.ToString());
    }

    // A form that comes back with 409 belongs in the dialog. A page that says "not found" opens nothing.
    private static bool IsShown(HttpContext http, int? status) =>
        (status ?? http.Response.StatusCode) < StatusCodes.Status400BadRequest
        || !HttpMethods.IsGet(http.Request.Method);

    private static bool IsRedirect(IActionResult result) =>
        result
            is RedirectResult
                or LocalRedirectResult
                or RedirectToPageResult
                or RedirectToActionResult
                or RedirectToRouteResult
                or HtmxResult { Navigates: true };

    /// <summary>Razor Pages makes the page and its ViewData only for a PageResult.</summary>
    private sealed class OfPage : PageResult
    {
        public override Task ExecuteResultAsync(ActionContext context) =>
            WriteAsync(context.HttpContext, razor => razor.RunAsync((PageContext)context, this));
    }

    private sealed class OfView(ViewResult view) : IActionResult
    {
        public Task ExecuteResultAsync(ActionContext context) =>
            WriteAsync(context.HttpContext, razor => razor.RunAsync(context, view));
    }
}
