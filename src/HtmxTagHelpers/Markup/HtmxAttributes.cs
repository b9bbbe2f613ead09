using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using JetBrains.Annotations;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers;

/// <summary>
/// An immutable set of htmx attributes, begun with <c>Html.HxGet()</c> or one of its siblings. It stands among an
/// element's attributes, goes into <c>hx-attributes</c> on a tag helper element, or serves as <c>htmlAttributes</c>.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is a dictionary only so that it can serve as htmlAttributes.")]
public sealed partial class HtmxAttributes : IHtmlContentContainer
{
    // A chain of steps. The usual ones keep their arguments here: a closure would triple a table row's memory.
    private readonly HtmxAttributes? _earlier;
    private readonly Step _step;
    private readonly string? _name;
    private readonly object? _value;

    // The rows of a table begin with the same steps, and so share them.
    private HtmxAttributes? _lastNext;

    private HtmxAttributes(HtmxAttributes? earlier, Step step, string? name, object? value)
    {
        _earlier = earlier;
        _step = step;
        _name = name;
        _value = value;
    }

    private delegate void Step(HtmxElement element, string name, object? value);

    /// <summary>The first step's value.</summary>
    internal ViewContext View => _earlier?.View ?? (ViewContext)_value!;

    /// <summary>The page to request, absolute or relative to the current one.</summary>
    public HtmxAttributes Page([AspMvcView] string page) =>
        Then(page, null, static (element, name, _) => element.Link.Page = name);

    /// <summary>The page handler to run: its name or its method's.</summary>
    public HtmxAttributes Handler(string handler) =>
        Then(handler, null, static (element, name, _) => element.Link.Handler = name);

    /// <summary>The action to request, of the given controller or the current one.</summary>
    public HtmxAttributes Action([AspMvcAction] string action, [AspMvcController] string? controller = null) =>
        Then(action, controller, static (element, name, value) =>
        {
            element.Link.Action = name;
            element.Link.Controller = (string?)value;
        });

    /// <summary>The area of the page or controller. Empty leaves the current area.</summary>
    public HtmxAttributes Area([AspMvcArea] string area) =>
        Then(area, null, static (element, name, _) => element.Link.Area = name);

    /// <summary>The named route or minimal API endpoint to request.</summary>
    public HtmxAttributes Route(string name) =>
        Then(name, null, static (element, name, _) => element.Link.Route = name);

    /// <summary>A URL as text, which may start with <c>~/</c>. A script URL is refused.</summary>
    public HtmxAttributes Url(string url) => Then(url, null, static (element, url, _) => element.SetUrl(url));

    /// <summary>One route value, formatted so that it binds in any culture.</summary>
    public HtmxAttributes RouteValue(string name, object? value) =>
        Then(name, value, static (element, name, value) =>
            BindableValues.AddRouteValue(element.Link.Values, name, value)
        );

    /// <summary>Route values, as an object or a dictionary.</summary>
    public HtmxAttributes RouteValues(object values) => Then(values, element => element.AddRouteValues(values));

    /// <summary>
    /// Starts the URL's query from this request's: from the given keys, or from all if there is none.
    /// The element's own values replace those keys, an empty one removes its key, and <c>handler</c> is never carried.
    /// </summary>
    public HtmxAttributes KeepQuery(params string[] keys)
    {
        var listed = Listable(keys);
        return Then(element => element.KeptQuery = new(listed));
    }

    /// <summary>One value to send. It binds to an equal value in the handler, in any culture.</summary>
    public HtmxAttributes Val(string name, object? value) =>
        Then(name, value, static (element, name, value) => element.AddValue(name, value));

    /// <summary>Values to send, as an object or a dictionary.</summary>
    public HtmxAttributes Vals(object values) => Then(values, element => element.AddValues(values));

    /// <summary>One request header. Its value must be ASCII.</summary>
    public HtmxAttributes Header(string name, object? value) =>
        Then(name, value, static (element, name, value) => element.AddHeader(name, value));

    /// <summary>Request headers, as a dictionary or an object.</summary>
    public HtmxAttributes Headers(object headers) => Then(headers, element => element.AddHeaders(headers));

    /// <summary>The target for each response status.</summary>
    public HtmxAttributes ResponseTargets(ResponseTargetSet targets) =>
        Then(targets, element => element.AddResponseTargets(targets));

    /// <summary>The attributes as HTML.</summary>
    public override string ToString() => HtmlText.Render(this);

    void IHtmlContent.WriteTo(TextWriter writer, HtmlEncoder encoder) =>
        WriteTo(new HtmlContentBuilder()).WriteTo(writer, encoder);

    // Razor asks a container at once, while the antiforgery cookie can still be set; other content it writes late.
    void IHtmlContentContainer.CopyTo(IHtmlContentBuilder builder) => WriteTo(builder);

    void IHtmlContentContainer.MoveTo(IHtmlContentBuilder builder) => WriteTo(builder);

    internal static HtmxAttributes Begin(ViewContext view, Verbs verb) => new(null, FirstStep(verb), null, view);

    private static Step FirstStep(Verbs verb) =>
        verb switch
        {
            Verbs.Get => static (element, _, _) => element.SetVerb(Verbs.Get),
            Verbs.Post => static (element, _, _) => element.SetVerb(Verbs.Post),
            Verbs.Put => static (element, _, _) => element.SetVerb(Verbs.Put),
            Verbs.Patch => static (element, _, _) => element.SetVerb(Verbs.Patch),
            Verbs.Delete => static (element, _, _) => element.SetVerb(Verbs.Delete),
            _ => static (element, _, _) => element.SetVerb(Verbs.None),
        };

    internal void Describe(HtmxElement element)
    {
        _earlier?.Describe(element);
        _step(element, _name!, _value);
    }

    private HtmxAttributes Then(
        string name,
        object? value,
        Step step,
        [CallerArgumentExpression(nameof(name))] string? parameter = null
    )
    {
        ArgumentNullException.ThrowIfNull(name, parameter);
        var next = _lastNext;
        if (next is null || !next.Is(step, name, value))
        {
            _lastNext = next = new(this, step, name, value);
        }

        return next;
    }

    private bool Is(Step step, string name, object? value) =>
        ReferenceEquals(_step, step) && _name == name && ReferenceEquals(_value, value);

    private HtmxAttributes Then(
        object argument,
        Action<HtmxElement> step,
        [CallerArgumentExpression(nameof(argument))] string? parameter = null
    )
    {
        ArgumentNullException.ThrowIfNull(argument, parameter);
        return Then(step);
    }

    private HtmxAttributes Then(Action<HtmxElement> step) =>
        new(this, static (element, _, action) => ((Action<HtmxElement>)action!)(element), null, step);

    private IHtmlContentBuilder WriteTo(IHtmlContentBuilder builder) =>
        Render(builder, static (attributes, builder) => attributes.WriteTo(builder));

    private T Render<T>(T output, Action<AttributeWriter, T> write)
    {
        var view = View;
        try
        {
            using var element = HtmxElement.Begin(view, tag: null);
            Describe(element);
            element.Write();
            write(element.Attributes, output);
            return output;
        }
        catch (HtmxException error)
        {
            throw error.InView(view, "Html.Hx…()");
        }
    }
}
