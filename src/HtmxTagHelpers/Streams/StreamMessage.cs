using System.Net.ServerSentEvents;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Net.Http.Headers;
using Keys = HtmxTagHelpers.HtmxResponseHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>
/// One message of a stream. Until it is disposed, the request has a blank response that has not started, so the
/// builder and views work as they always do. What they set there becomes events.
/// </summary>
internal sealed class StreamMessage : IDisposable
{
    private static readonly string[] CannotTravel =
    [
        Keys.PushUrl,
        Keys.ReplaceUrl,
        Keys.Retarget,
        Keys.Reswap,
        Keys.Reselect,
        HeaderNames.SetCookie,
    ];

    private readonly HttpContext _http;
    private readonly IHttpResponseFeature? _response;
    private readonly IResponseCookiesFeature? _cookies;
    private readonly PendingResponse? _outer;
    private readonly PendingResponse _pending;
    private readonly List<SseItem<string>> _events = [];

    public StreamMessage(HttpContext http)
    {
        _http = http;
        _response = http.Feature<IHttpResponseFeature>();
        _cookies = http.Feature<IResponseCookiesFeature>();
        _outer = http.Feature<PendingResponse>();

        http.SetFeature<IHttpResponseFeature>(new HttpResponseFeature());
        http.SetFeature<IResponseCookiesFeature>(new ResponseCookiesFeature(http.Features));
        http.SetFeature<PendingResponse>(null);
        _pending = PendingResponse.Of(http);
        _pending.IsStreamMessage = true;
    }

    private IHeaderDictionary Headers => _http.Response.Headers;

    public async Task<List<SseItem<string>>> ComposeAsync(Action<HtmxResponseHeaders> describe)
    {
        describe(_pending.Builder);
        var html = await _pending.Updates.TakeHtmlAsync();
        Array.ForEach(CannotTravel, Refuse);

        // Into the blank response: the real one would throw at the end of the request.
        ViewRenderer.Of(_http).SaveTempData();
        _pending.Events.TakeInHeaders();

        var waitingToasts = TakeWaitingToasts();
        AddUpdatesAndEvents(html);
        Add(StreamEvents.WaitingToasts, waitingToasts);
        Add(StreamEvents.Redirect, Headers[Keys.Redirect]);
        Add(StreamEvents.Location, Headers[Keys.Location]);
        Add(StreamEvents.Refresh, Headers[Keys.Refresh]);
        return _events;
    }

    public void Dispose()
    {
        _http.SetFeature(_response);
        _http.SetFeature(_cookies);
        _http.SetFeature(_outer);
    }

    private void Refuse(string header)
    {
        if (Headers.ContainsKey(header))
        {
            throw HeaderText.TooLateForStream(header);
        }
    }

    private string? TakeWaitingToasts()
    {
        if (!_http.Response.LeavesPage())
        {
            return null;
        }

        PendingResponse.RequireRoomToWait(_http);
        return _pending.Commands.TakeToasts() is [_, ..] toasts ? WaitingToasts.Encode(toasts) : null;
    }

    // In the order that the htmx version keeps for a whole response.
    private void AddUpdatesAndEvents(string html)
    {
        if (_pending.App.Dialect.HasTriggerTimings)
        {
            Add(StreamEvents.Trigger, Headers[Keys.Trigger]);
            Add(type: null, html);
            Add(StreamEvents.Trigger, Headers[Keys.TriggerAfterSwap]);
            Add(StreamEvents.Trigger, Headers[Keys.TriggerAfterSettle]);
        }
        else
        {
            Add(type: null, html);
            Add(StreamEvents.Trigger, Headers[Keys.Trigger]);
        }
    }

    private void Add(string? type, string? data)
    {
        if (!string.IsNullOrEmpty(data))
        {
            _events.Add(new(data, type));
        }
    }
}
