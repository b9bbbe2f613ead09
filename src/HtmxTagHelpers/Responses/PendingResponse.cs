using System.Globalization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Localization;

namespace HtmxTagHelpers;

/// <summary>What the builder has collected for one response, and is not yet sent.</summary>
internal sealed class PendingResponse
{
    private bool _finishesOnStart;
    private ResponseEvents? _events;
    private ResponseCommands? _commands;
    private UpdateQueue? _updates;
    private PathString? _pathBase;

    private PendingResponse(HttpContext http) => Http = http;

    public HttpContext Http { get; }

    public HtmxApp App => field ??= HtmxApp.Of(Http);

    public HtmxResponseHeaders Builder => field ??= new(this);

    public ResponseEvents Events => Current(ref _events) ??= new(this);

    public ResponseCommands Commands => Current(ref _commands) ??= new(this);

    public UpdateQueue Updates => Current(ref _updates) ??= new(this);

    public bool HasCommands => Current(ref _commands) is not null;

    public bool HasUpdates => _updates is not null && !Updates.IsEmpty;

    /// <summary>Whether one of our results has written the body, which is then no error page.</summary>
    public bool AnswersWithFragment { get; set; }

    public Exception? Exception { get; private set; }

    /// <summary>Tells whether a later step will replace the body, and so sends the updates itself.</summary>
    public Func<bool>? BodyWillBeReplaced { get; set; }

    /// <summary>Error handlers clear the headers, but the page still runs under its policy.</summary>
    public bool HadContentSecurityPolicy { get; private set; }

    public static PendingResponse Of(HttpContext http) =>
        http.Feature<PendingResponse>() ?? http.AddFeature(new PendingResponse(http));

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

    public void Fail(Exception error)
    {
        if (Exception != error)
        {
            Exception = error;
            HadContentSecurityPolicy |= Http.Response.Headers.ContentSecurityPolicy.Count > 0;
            DropResponse();
        }
    }

    /// <summary>Forgets what a handler that has failed wanted htmx to do.</summary>
    public void DropResponse()
    {
        (_events, _commands, _updates, AnswersWithFragment) = (null, null, null, false);
        foreach (var header in Http.Response.HasStarted ? [] : HtmxResponseHeaders.Keys.All)
        {
            Http.Response.Headers.Remove(header);
        }
    }

    public void RememberRequest() => _pathBase = Http.Request.PathBase;

    /// <summary>Brings back the path base and the culture, which middleware takes away on its way out.</summary>
    public void RestoreRequest()
    {
        Http.Request.PathBase = _pathBase ?? Http.Request.PathBase;
        if (Http.Feature<IRequestCultureFeature>()?.RequestCulture is { } culture)
        {
            (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = (culture.Culture, culture.UICulture);
        }
    }

    // An exception from middleware, or in an app without AddHtmx(), shows only in the exception handler's feature.
    private ref T Current<T>(ref T state)
    {
        if (Http.Feature<IExceptionHandlerFeature>()?.Error is { } error && error != Exception)
        {
            (Exception, _events, _commands, _updates) = (error, null, null, null);
        }

        return ref state;
    }
}
