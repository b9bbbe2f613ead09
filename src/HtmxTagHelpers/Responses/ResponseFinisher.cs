using Keys = HtmxTagHelpers.HtmxResponseHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>The last look at the htmx headers, when the status is known.</summary>
internal static class ResponseFinisher
{
    private static readonly string[] NeedSwap =
    [
        Keys.PushUrl,
        Keys.ReplaceUrl,
        Keys.TriggerAfterSwap,
        Keys.TriggerAfterSettle,
    ];

    public static void Finish(PendingResponse pending)
    {
        var response = pending.Http.Response;
        if (pending.HasCommands)
        {
            pending.Commands.Finish();
        }

        if (ResponseEvents.AreSet(response.Headers))
        {
            pending.Events.TakeInHeaders();
        }

        if (!pending.Http.Request.FromHtmx())
        {
            return;
        }

        LongHeaders.WarnIfNearLimit(pending.Http);
        if (response.IsRedirect() && Keys.All.Where(response.Headers.ContainsKey).ToList() is [_, ..] lost)
        {
            Log.HeadersLostInRedirect(Log.For(pending.Http), string.Join(", ", lost), response.StatusCode);
        }

        var ignoresHeaders =
            response.StatusCode == StatusCodes.Status204NoContent && !pending.App.Dialect.ActsOnNoContent;
        if (ignoresHeaders && NeedSwap.Any(response.Headers.ContainsKey))
        {
            response.SwapNothing();
        }
    }

    /// <summary>
    /// Leaves the element's target alone, as a 204 would, while all else in the response takes effect.
    /// </summary>
    public static void SwapNothing(this HttpResponse response)
    {
        response.Headers[Keys.Reswap] = "none";
        if (response.StatusCode == StatusCodes.Status204NoContent)
        {
            response.StatusCode = StatusCodes.Status200OK;
        }
    }
}
