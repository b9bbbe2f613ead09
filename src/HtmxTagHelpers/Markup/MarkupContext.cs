namespace HtmxTagHelpers;

/// <summary>What the elements of one response share.</summary>
internal sealed class MarkupContext(HttpContext http)
{
    private HtmxElement? _spareElement;

    public HttpContext Http => http;

    public HtmxApp App { get; } = HtmxApp.Of(http);

    public LinkResolver Links => field ??= new(http, App);

    public ElementToken Token => field ??= ElementToken.Of(http);

    public CssScopes? CssScopes => field ??= CssScopes.Of(http.RequestServices);

    public static MarkupContext Of(HttpContext http) =>
        http.Feature<MarkupContext>() ?? http.AddFeature(new MarkupContext(http));

    public HtmxElement? TakeSpareElement() => Interlocked.Exchange(ref _spareElement, null);

    public void KeepSpareElement(HtmxElement element) => Volatile.Write(ref _spareElement, element);
}
