using System.Net;
using JetBrains.Annotations;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>
/// Makes an element's htmx URL from route attributes, and adds the antiforgery token, values, headers and response
/// targets.
/// </summary>
public sealed partial class HtmxTagHelper : TagHelper
{
    private const string PageName = "hx-page";
    private const string PageHandlerName = "hx-page-handler";
    private const string ControllerName = "hx-controller";
    private const string ActionName = "hx-action";
    private const string AreaName = "hx-area";
    private const string RouteName = "hx-route";
    private const string RouteValuePrefix = "hx-route-";
    private const string AllRouteDataName = "hx-all-route-data";
    private const string FragmentName = "hx-fragment";
    private const string HostName = "hx-host";
    private const string ProtocolName = "hx-protocol";
    private const string ValuePrefix = "hx-vals-";
    private const string AllValuesName = "hx-all-vals";
    private const string HeaderPrefix = "hx-headers-";
    private const string ResponseTargetsName = "hx-response-targets";
    private const string AttributesName = "hx-attributes";
    private const string LazyName = "hx-lazy";

    private PrefixedValues? _routeValues;
    private PrefixedValues? _values;
    private PrefixedValues? _headers;

    /// <summary>Runs with the framework's tag helpers, before those of the app.</summary>
    public override int Order => -1000;

    /// <summary>The page to request, absolute or relative to the current one.</summary>
    [HtmlAttributeName(PageName)]
    [AspMvcView]
    public string? Page { get; set; }

    /// <summary>The page handler to run: its name (<c>Save</c>) or its method's (<c>OnPostSaveAsync</c>).</summary>
    [HtmlAttributeName(PageHandlerName)]
    public string? PageHandler { get; set; }

    /// <summary>The controller to request; by default the current one.</summary>
    [HtmlAttributeName(ControllerName)]
    [AspMvcController]
    public string? Controller { get; set; }

    /// <summary>
    /// The action to request. Without a verb attribute or <c>hx-controller</c>, it is htmx 4's own URL, and stays.
    /// </summary>
    [HtmlAttributeName(ActionName)]
    [AspMvcAction]
    public string? Action { get; set; }

    /// <summary>The area of the page or controller. Empty leaves the current area.</summary>
    [HtmlAttributeName(AreaName)]
    [AspMvcArea]
    public string? Area { get; set; }

    /// <summary>The name of a route or of a minimal API endpoint.</summary>
    [HtmlAttributeName(RouteName)]
    public string? Route { get; set; }

    /// <summary>
    /// One route value, as text. Use <c>hx-all-route-data</c> for decimals and dates, which Razor formats in the
    /// current culture.
    /// </summary>
    [HtmlAttributeName(DictionaryAttributePrefix = RouteValuePrefix)]
    public IDictionary<string, string?> RouteValues => _routeValues ??= [];

    /// <summary>Route values as an object or a dictionary, formatted so that they bind in any culture.</summary>
    [HtmlAttributeName(AllRouteDataName)]
    public object? AllRouteData { get; set; }

    /// <summary>The part of the URL after <c>#</c>.</summary>
    [HtmlAttributeName(FragmentName)]
    public string? Fragment { get; set; }

    /// <summary>The host of an absolute URL. Another origin gets no antiforgery token.</summary>
    [HtmlAttributeName(HostName)]
    public string? Host { get; set; }

    /// <summary>The protocol of an absolute URL: <c>http</c> or <c>https</c>.</summary>
    [HtmlAttributeName(ProtocolName)]
    public string? Protocol { get; set; }

    /// <summary>One value to send, as text. Use <c>hx-all-vals</c> for decimals, dates, lists and objects.</summary>
    [HtmlAttributeName(DictionaryAttributePrefix = ValuePrefix)]
    public IDictionary<string, string?> Values => _values ??= [];

    /// <summary>
    /// Values to send, as an object or a dictionary. They bind to equal values in the handler, in any culture.
    /// </summary>
    [HtmlAttributeName(AllValuesName)]
    public object? AllValues { get; set; }

    /// <summary>One request header. Its value must be ASCII.</summary>
    [HtmlAttributeName(DictionaryAttributePrefix = HeaderPrefix)]
    public IDictionary<string, string?> Headers => _headers ??= [];

    /// <summary>The target for each response status, such as <c>ResponseTargets.ClientError("#form")</c>.</summary>
    [HtmlAttributeName(ResponseTargetsName)]
    public ResponseTargetSet? ResponseTargets { get; set; }

    /// <summary>
    /// A set from <c>Html.HxGet()</c> or its siblings. It wins over plain attributes of the element; route attributes
    /// and values add to it.
    /// </summary>
    [HtmlAttributeName(AttributesName)]
    public HtmxAttributes? Attributes { get; set; }

    /// <summary>
    /// The name of an <c>&lt;htmx-fragment lazy&gt;</c> that replaces this element: at once, unless the element has an
    /// <c>hx-trigger</c>.
    /// </summary>
    [HtmlAttributeName(LazyName)]
    public string? Lazy
    {
        get;
        set => field = value ?? "";
    }

    /// <summary>Set by the framework.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    // hx-action is not among them, because it may be htmx 4's own.
    private bool HasRouteAttribute =>
        (Page ?? PageHandler ?? Controller ?? Area ?? Route ?? Fragment ?? Host ?? Protocol) is not null
        || (AllRouteData ?? _routeValues) is not null;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        try
        {
            using var element = HtmxElement.Begin(ViewContext, output.TagName ?? "");
            element.Attributes.ReadFrom(output.Attributes);
            WrittenAttributes.Read(element, context.TagName);
            Attributes?.Describe(element);
            DescribeLink(element);
            DescribeData(element);
            Write(element, context);
            element.Attributes.WriteTo(output.Attributes);
            element.Context.CssScopes?.AddTo(output, context, ViewContext);
        }
        catch (HtmxException error)
        {
            throw error.InView(ViewContext, WrittenAttributes.Describe(context));
        }
    }

    private void Write(HtmxElement element, TagHelperContext context)
    {
        var sendsNothing = !element.HasRequest && Lazy is null && Action is null;
        if (sendsNothing && element.Topics.Count > 0 && !context.AllAttributes.ContainsName("id"))
        {
            throw new HtmxException(
                "hx-subscribe finds an element with no request of its own by its id, and this one has none. "
                    + "Add a verb such as hx-get, or an id."
            );
        }

        var hasOnlyVerb = element.Verb != Verbs.None && !element.HasTarget;
        if (Lazy is not null)
        {
            LazySection.Write(element, Lazy);
        }
        else if (hasOnlyVerb && AspRoute.TryRead(context.AllAttributes, element))
        {
            AspRoute.Write(element);
        }
        else
        {
            element.Write();
        }
    }

    private void DescribeLink(HtmxElement element)
    {
        var action = TakeAction(element);
        if (action is null && !HasRouteAttribute)
        {
            return;
        }

        var link = element.Link;
        link.Page = Page ?? link.Page;
        link.Handler = PageHandler ?? link.Handler;
        link.Controller = Controller ?? link.Controller;
        link.Action = action ?? link.Action;
        link.Area = Area ?? link.Area;
        link.Route = Route ?? link.Route;
        link.Fragment = Fragment;
        link.Host = Host;
        link.Protocol = Protocol;
        if (AllRouteData is not null)
        {
            element.AddRouteValues(AllRouteData);
        }

        _routeValues?.CopyTo(element, static (element, name, value) => element.Link.Values[name] = value);
    }

    /// <summary>The action's name; null if there is none, or if hx-action is htmx 4's own and stays.</summary>
    private string? TakeAction(HtmxElement element)
    {
        if (Controller is not null || element.Verb != Verbs.None)
        {
            // Beside a verb, htmx 4 would request data-hx-action too.
            var prefixed = element.Attributes.Take(ActionName);
            return string.IsNullOrEmpty(Action) ? prefixed : Action;
        }

        if (Action is not null)
        {
            // Razor hands a bound literal over with its entities.
            element.Attributes.SetExact(ActionName, WebUtility.HtmlDecode(Action));
        }

        if (HasRouteAttribute && element.Attributes.Get(ActionName) is not null)
        {
            throw new HtmxException(
                "Without a verb attribute or hx-controller, "
                    + "hx-action is htmx 4's own URL and takes no route attributes. "
                    + "Add hx-controller, or an empty verb such as hx-get."
            );
        }

        return null;
    }

    private void DescribeData(HtmxElement element)
    {
        if (AllValues is not null)
        {
            element.AddValues(AllValues);
        }

        _values?.CopyTo(element, static (element, name, value) => element.AddValue(name, value));
        _headers?.CopyTo(element, static (element, name, value) => element.AddHeader(name, value));
        if (ResponseTargets is not null)
        {
            element.AddResponseTargets(ResponseTargets);
        }
    }
}
