using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers;

/// <summary>
/// An immutable set of htmx attributes, begun with <c>Html.HxGet()</c> or one of its siblings. It stands among an element's
/// attributes, goes into <c>hx-attributes</c> on a tag helper element, or serves as <c>htmlAttributes</c>.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is a dictionary only so that it can serve as htmlAttributes.")]
public sealed partial class HtmxAttributes : IHtmlContentContainer
{
    private readonly ViewContext _view;
    private readonly HtmxAttributes? _earlier;
    private readonly Action<HtmxElement> _step;

    internal HtmxAttributes(ViewContext view, Verbs verb)
        : this(view, null, element => element.SetVerb(verb))
    {
    }

    private HtmxAttributes(ViewContext view, HtmxAttributes? earlier, Action<HtmxElement> step) => (_view, _earlier, _step) = (view, earlier, step);

    /// <summary>The page to request, absolute or relative to the current one.</summary>
    public HtmxAttributes Page(string page) => Then(page, element => element.Link.Page = page);

    /// <summary>The page handler to run: its name or its method's.</summary>
    public HtmxAttributes Handler(string handler) => Then(handler, element => element.Link.Handler = handler);

    /// <summary>The action to request, of the given controller or the current one.</summary>
    public HtmxAttributes Action(string action, string? controller = null) =>
        Then(action, element => (element.Link.Action, element.Link.Controller) = (action, controller));

    /// <summary>The area of the page or controller. Empty leaves the current area.</summary>
    public HtmxAttributes Area(string area) => Then(area, element => element.Link.Area = area);

    /// <summary>The named route or minimal API endpoint to request.</summary>
    public HtmxAttributes Route(string name) => Then(name, element => element.Link.Route = name);

    /// <summary>A URL as text, which may start with <c>~/</c>. A script URL is refused.</summary>
    public HtmxAttributes Url(string url) => Then(url, element => element.SetUrl(url));

    /// <summary>One route value, formatted so that it binds in any culture.</summary>
    public HtmxAttributes RouteValue(string name, object? value) => Then(name, element => BindableValues.AddRouteValue(element.Link.Values, name, value));

    /// <summary>Route values, as an object or a dictionary.</summary>
    public HtmxAttributes RouteValues(object values) => Then(values, element => element.AddRouteValues(values));

    /// <summary>One value to send. It binds to an equal value in the handler, in any culture.</summary>
    public HtmxAttributes Val(string name, object? value) => Then(name, element => element.AddValue(name, value));

    /// <summary>Values to send, as an object or a dictionary.</summary>
    public HtmxAttributes Vals(object values) => Then(values, element => element.AddValues(values));

    /// <summary>One request header. Its value must be ASCII.</summary>
    public HtmxAttributes Header(string name, object? value) => Then(name, element => element.AddHeader(name, value));

    /// <summary>Request headers, as a dictionary or an object.</summary>
    public HtmxAttributes Headers(object headers) => Then(headers, element =>
    {
        foreach (var (name, value) in BindableValues.Entries(headers))
        {
            element.AddHeader(name, value);
        }
    });

    /// <summary>Where responses land by status.</summary>
    public HtmxAttributes ResponseTargets(ResponseTargetSet targets) => Then(targets, element => element.AddResponseTargets(targets));

    /// <summary>The attributes as HTML.</summary>
    public override string ToString() => Render().ToString();

    void IHtmlContent.WriteTo(TextWriter writer, HtmlEncoder encoder) => Render().WriteTo(writer, encoder);

    // Razor asks a container at once, while the antiforgery cookie can still be set; other content it writes late.
    void IHtmlContentContainer.CopyTo(IHtmlContentBuilder builder) => builder.AppendHtml(Render());

    void IHtmlContentContainer.MoveTo(IHtmlContentBuilder builder) => builder.AppendHtml(Render());

    internal void Describe(HtmxElement element)
    {
        _earlier?.Describe(element);
        _step(element);
    }

    private HtmxAttributes Then(object argument, Action<HtmxElement> step, [CallerArgumentExpression(nameof(argument))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(argument, name);
        return new(_view, this, step);
    }

    private AttributeWriter Render()
    {
        try
        {
            // The element is not known here, so it is treated as the one that needs most care.
            var element = new HtmxElement(_view, [], isForm: true);
            Describe(element);
            element.Write();
            return element.Attributes;
        }
        catch (HtmxException error)
        {
            throw HtmxElement.InView(error, _view, "Html.Hx…()");
        }
    }
}
