using Microsoft.AspNetCore.Diagnostics;

namespace HtmxTagHelpers;

/// <summary>What the builder has collected for one response, and is not yet sent.</summary>
internal sealed class PendingResponse : IResponseDraft
{
    private bool _finishesOnStart;
    private Exception? _failure;
    private ResponseEvents? _events;
    private ResponseCommands? _commands;
    private UpdateQueue? _updates;

    private PendingResponse(HttpContext http) => Http = http;

    public HttpContext Http { get; }

    public HtmxApp App => field ??= HtmxApp.Of(Http);

    public HtmxResponseHeaders Builder => field ??= new(this);

    public ResponseEvents Events => SinceLastFailure()._events ??= new(this);

    public ResponseCommands Commands => SinceLastFailure()._commands ??= new(Http, Events);

    public UpdateQueue Updates => SinceLastFailure()._updates ??= new(Http, App.Dialect);

    public bool HasCommands => SinceLastFailure()._commands is not null;

    /// <summary>Whether one of our results has written the body, which is then no error page.</summary>
    public bool AnswersWithFragment { get; set; }

    /// <summary>Whether this is one message of a stream, which holds its updates for any client.</summary>
    public bool IsStreamMessage { get; set; }

    public static PendingResponse Of(HttpContext http) =>
        http.Feature<PendingResponse>() ?? http.AddFeature(new PendingResponse(http));

    /// <summary>The updates that wait to be sent; null if there are none.</summary>
    public static UpdateQueue? UpdatesOf(HttpContext http) =>
        http.Feature<PendingResponse>() is { _updates: not null, Updates: { IsEmpty: false } updates } ? updates : null;

    /// <summary>Makes sure that the commands are finished if the request brings toasts that may have to be handed over.</summary>
    public static void ExpectWaitingToasts(HttpContext http)
    {
        if (WaitingToasts.AreIn(http.Request))
        {
            var response = Of(http);
            _ = response.Commands;
            response.FinishOnStart();
        }
    }

    /// <summary>For the end of the endpoint, when it is known whether the response is a redirect.</summary>
    public static void RequireRoomToWait(HttpContext http) => CommandsOf(http)?.RequireRoomToWait();

    /// <summary>The commands, if there are any and they can still be changed.</summary>
    public static ResponseCommands? CommandsOf(HttpContext http) =>
        http.Feature<PendingResponse>() is { HasCommands: true } pending && !http.Response.HasStarted
            ? pending.Commands
            : null;

    public void FinishOnStart()
    {
        if (!_finishesOnStart)
        {
            _finishesOnStart = true;
            Http.Response.OnStarting(
                static pending =>
                {
                    ResponseFinisher.Finish((PendingResponse)pending);
                    return Task.CompletedTask;
                },
                this
            );
        }
    }

    /// <summary>Drops the response once for each exception, so that what its handler sets is kept.</summary>
    public void Fail(Exception error)
    {
        if (_failure != error)
        {
            _failure = error;
            Drop();
        }
    }

    /// <summary>Forgets what a handler that has failed wanted htmx to do.</summary>
    public void Drop()
    {
        ForgetQueues();
        AnswersWithFragment = false;
        if (Http.Response.HasStarted)
        {
            return;
        }

        foreach (var header in HtmxResponseHeaders.Keys.All)
        {
            Http.Response.Headers.Remove(header);
        }
    }

    // An exception from middleware, or in an app without AddHtmx(), shows only in the exception handler's feature.
    private PendingResponse SinceLastFailure()
    {
        if (Http.Feature<IExceptionHandlerFeature>()?.Error is { } error && error != _failure)
        {
            _failure = error;
            ForgetQueues();
        }

        return this;
    }

    private void ForgetQueues()
    {
        _events = null;
        _commands = null;
        _updates = null;
    }
}
