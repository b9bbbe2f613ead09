using Keys = HtmxTagHelpers.HtmxResponseHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>The last look at the htmx headers, when the status is known.</summary>
internal static class ResponseFinisher
{
    public static bool IsRedirect(this HttpResponse response) => response.StatusCode is 301 or 302 or 303 or 307 or 308;

    public static bool Navigates(this HttpResponse response) => Keys.Navigation.Any(response.Headers.ContainsKey);

    public static bool LeavesPage(this HttpResponse response) =>
        response.Headers.ContainsKey(Keys.Redirect) || response.Headers.ContainsKey(Keys.Refresh);

    public static void Finish(HtmxContext context)
    {
        var response = context.Http.Response;
        if (context.HasCommands)
        {
            context.Commands.Finish();
        }

        if (ResponseEvents.AreSet(response.Headers))
        {
            context.Events.TakeInHeaders();
        }

        if (!context.Http.Request.FromHtmx())
        {
            return;
        }

        if (response.IsRedirect() && Keys.All.Where(response.Headers.ContainsKey).ToList() is [_, ..] lost)
        {
            Log.HeadersLostInRedirect(context.Logger, string.Join(", ", lost), response.StatusCode);
        }

        if (
            response.StatusCode == StatusCodes.Status204NoContent
            && !context.App.Dialect.ActsOnNoContent
            && new[] { Keys.PushUrl, Keys.ReplaceUrl, Keys.TriggerAfterSwap, Keys.TriggerAfterSettle }.Any(
                response.Headers.ContainsKey
            )
        )
        {
            response.SwapNothing();
        }
    }

    /// <summary>Leaves the element's target alone, as a 204 would, while all else in the response takes effect.</summary>
    public static void SwapNothing(this HttpResponse response)
    {
        response.Headers[Keys.Reswap] = "none";
        if (response.StatusCode == StatusCodes.Status204NoContent)
        {
            response.StatusCode = StatusCodes.Status200OK;
        }
    }
}
