using System.Numerics;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers;

/// <summary>What the elements of one response share.</summary>
internal sealed class MarkupContext(HttpContext http)
{
    private HtmxAttributes?[]? _starts;
    private HtmxElement? _spareElement;

    public HttpContext Http => http;

    public HtmxApp App { get; } = HtmxApp.Of(http);

    public LinkResolver Links => field ??= new(http, App);

    public ElementToken Token => field ??= ElementToken.Of(http);

    public CssScopes? CssScopes => field ??= CssScopes.Of(http.RequestServices);

    public static MarkupContext Of(HttpContext http) =>
        http.Feature<MarkupContext>() ?? http.AddFeature(new MarkupContext(http));

    /// <summary>The set that a view's helpers with this verb begin with.</summary>
    public HtmxAttributes StartOf(ViewContext view, Verbs verb)
    {
        static int IndexOf(Verbs verb) => BitOperations.Log2((uint)verb << 1);

        _starts ??= new HtmxAttributes[IndexOf(Verbs.Delete) + 1];
        var start = _starts[IndexOf(verb)];
        if (start is null || start.View != view)
        {
            _starts[IndexOf(verb)] = start = HtmxAttributes.Begin(view, verb);
        }

        return start;
    }

    public HtmxElement? TakeSpareElement() => Interlocked.Exchange(ref _spareElement, null);

    public void KeepSpareElement(HtmxElement element) => Volatile.Write(ref _spareElement, element);
}
