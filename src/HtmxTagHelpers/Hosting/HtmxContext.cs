using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace HtmxTagHelpers;

/// <summary>All that the library keeps for one request. Nothing outlives it.</summary>
internal sealed class HtmxContext
{
    private bool _finishesOnStart;

    private HtmxContext(HttpContext http)
    {
        Http = http;

        // Users' unit tests make an HttpContext without services.
        App = http.RequestServices?.GetService<HtmxApp>() ?? HtmxApp.Unregistered;
    }

    public HttpContext Http { get; }

    public HtmxApp App { get; }

    /// <summary>MVC's context, once a result runs: partial views need its model state.</summary>
    public ActionContext? Action { get; set; }

    public ILogger Logger => field ??= Http.RequestServices?.GetService<ILoggerFactory>()?.CreateLogger(Log.Category) ?? NullLogger.Instance;

    public LinkResolver Links => field ??= new(Http);

    public ElementToken Token => field ??= new(this);

    public VaryHeader Vary => field ??= new(Http.Response);

    public HtmxResponseHeaders Response => field ??= new(this);

    public ResponseEvents Events => field ??= new(this);

    public static HtmxContext Of(HttpContext http)
    {
        if (http.Features.Get<HtmxContext>() is not { } context)
        {
            http.Features.Set(context = new(http));
        }

        return context;
    }

    public void FinishOnStart()
    {
        if (!_finishesOnStart)
        {
            _finishesOnStart = true;
            Http.Response.OnStarting(() =>
            {
                ResponseFinisher.Finish(this);
                return Task.CompletedTask;
            });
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
}
