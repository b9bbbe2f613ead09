namespace HtmxTagHelpers;

/// <summary>All that the library keeps for one request. Nothing outlives it.</summary>
internal sealed class HtmxContext
{
    private HtmxContext(HttpContext http)
    {
        Http = http;

        // Users' unit tests make an HttpContext without services.
        App = http.RequestServices?.GetService<HtmxApp>() ?? HtmxApp.Unregistered;
    }

    public HttpContext Http { get; }

    public HtmxApp App { get; }

    public LinkResolver Links => field ??= new(Http);

    public ElementToken Token => field ??= new(this);

    public static HtmxContext Of(HttpContext http)
    {
        if (http.Features.Get<HtmxContext>() is not { } context)
        {
            http.Features.Set(context = new(http));
        }

        return context;
    }
}
