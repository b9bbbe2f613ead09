using System.Globalization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Localization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace HtmxTagHelpers;

/// <summary>All that the library keeps for one request. Nothing outlives it.</summary>
internal sealed class HtmxContext
{
    private bool _finishesOnStart;
    private ResponseEvents? _events;
    private ResponseCommands? _commands;
    private UpdateQueue? _updates;
    private HtmxElement? _spareElement;
    private PathString? _pathBase;

    private HtmxContext(HttpContext http) => Http = http;

    public HttpContext Http { get; }

    // Users' unit tests make an HttpContext that passes no middleware, and may have no services.
    public HtmxApp App =>
        field ??= Http.Feature<HtmxApp>() ?? Http.RequestServices?.GetService<HtmxApp>() ?? HtmxApp.Unregistered;

    /// <summary>MVC's context, once a result runs: partial views need its model state.</summary>
    public ActionContext? Action { get; set; }

    public ILogger Logger =>
        field ??= Http.RequestServices?.GetService<ILoggerFactory>()?.CreateLogger(Log.Category) ?? NullLogger.Instance;

    public LinkResolver Links => field ??= new(Http, App);

    public ElementToken Token => field ??= new(this);

    public HtmxResponseHeaders Response => field ??= new(this);

    public ResponseEvents Events => Current(ref _events) ??= new(this);

    public ResponseCommands Commands => Current(ref _commands) ??= new(this);

    public UpdateQueue Updates => Current(ref _updates) ??= new(this);

    public bool HasCommands => Current(ref _commands) is not null;

    public bool HasUpdates => _updates is not null && !Updates.IsEmpty;

    /// <summary>Set while a view runs for its fragments.</summary>
    public FragmentCapture? Capture { get; set; }

    /// <summary>Whether one of our results has written the body, which is then no error page.</summary>
    public bool AnswersWithFragment { get; set; }

    public Exception? Exception { get; private set; }

    public bool RanErrorPage { get; set; }

    public bool ShowsExceptionPage { get; set; }

    /// <summary>Error handlers clear the headers, but the page still runs under its policy.</summary>
    public bool HadContentSecurityPolicy { get; private set; }

    public static HtmxContext Of(HttpContext http)
    {
        if (http.Feature<HtmxContext>() is not { } context)
        {
            http.SetFeature(context = new(http));
        }

        return context;
    }

    public HtmxElement? TakeSpareElement() => Interlocked.Exchange(ref _spareElement, null);

    public void KeepSpareElement(HtmxElement element) => Volatile.Write(ref _spareElement, element);

    public void FinishOnStart()
    {
        if (!_finishesOnStart)
        {
            _finishesOnStart = true;
            Http.Response.OnStarting(
                static context =>
                {
                    ResponseFinisher.Finish((HtmxContext)context);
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

    // A warning and no exception, so that an app's own tests can send bare htmx requests.
    public void WarnWithoutScript(string feature)
    {
        if (Http.Request.FromHtmx() && !Http.Request.Has(HtmxRequestHeaders.Keys.Script))
        {
            Log.ScriptMissing(Logger, feature);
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
