namespace HtmxTagHelpers;

/// <summary>Reaches the response's htmx builder, from any code that has the request.</summary>
public static class HtmxResponseExtensions
{
    private const int StopPollingStatus = 286;

    /// <summary>The request's one builder.</summary>
    public static HtmxResponseHeaders Htmx(this HttpResponse response)
    {
        ArgumentNullException.ThrowIfNull(response);
        return PendingResponse.Of(StandInContext.For(response)).Builder;
    }

    /// <summary>Runs <paramref name="action"/> on the request's one builder.</summary>
    public static void Htmx(this HttpResponse response, Action<HtmxResponseHeaders> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        action(response.Htmx());
    }

    /// <summary>
    /// Ends the polling of the element that asked, with status 286. On htmx 4 the library's script does it.
    /// </summary>
    public static void StopPolling(this HttpResponse response)
    {
        ArgumentNullException.ThrowIfNull(response);
        HeaderText.RequireOpen(response, "The status");
        response.StatusCode = StopPollingStatus;

        var http = StandInContext.For(response);
        if (!HtmxApp.Of(http).Dialect.StopsPollingByStatus)
        {
            ScriptCheck.WarnIfMissing(http, "StopPolling");
        }
    }
}
