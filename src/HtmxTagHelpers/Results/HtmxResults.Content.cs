using JetBrains.Annotations;

namespace HtmxTagHelpers;

public static partial class HtmxResults
{
    /// <summary>Renders a partial view.</summary>
    /// <param name="partialName">The partial view's name or path.</param>
    /// <param name="model">Its model.</param>
    /// <param name="statusCode">The status; by default it is left as it is.</param>
    public static HtmxResult Partial(
        [AspMvcPartialView] string partialName,
        object? model = null,
        int? statusCode = null
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(partialName);
        return new(http => WritePartialAsync(http, partialName, model, statusCode));
    }

    /// <summary>An empty 200, which htmx swaps in: with <c>outerHTML</c> it removes the target.</summary>
    public static HtmxResult Empty() => new(response => response.ContentType = HtmlBody.ContentType);

    /// <summary>
    /// Leaves the element's target alone, while updates, events and commands take effect. With nothing to send it is a
    /// 204.
    /// </summary>
    public static HtmxResult UpdatesOnly() => new(response => response.StatusCode = StatusCodes.Status204NoContent);

    private static async Task WritePartialAsync(HttpContext http, string name, object? model, int? statusCode)
    {
        var views = ViewRenderer.Of(http);
        http.Response.StatusCode = statusCode ?? http.Response.StatusCode;
        var html = await views.PartialAsync(name, model);

        // Updates may read it too, and it is saved after them.
        if (PendingResponse.UpdatesOf(http) is null)
        {
            views.SaveTempData();
        }

        await HtmlBody.WriteFragmentAsync(http.Response, html);
    }
}
