using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.RazorPages.Infrastructure;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.Routing.Template;

namespace HtmxTagHelpers;

/// <summary>One endpoint that a link can lead to, with what is needed to check the link.</summary>
internal sealed class Destination
{
    private readonly EndpointCatalog _catalog;
    private readonly Lazy<Rivals?> _rivals;

    public Destination(RouteEndpoint endpoint, EndpointCatalog catalog)
    {
        Endpoint = endpoint;
        Action = endpoint.Metadata.GetMetadata<ActionDescriptor>();
        Handlers = Action is CompiledPageActionDescriptor page ? new PageHandlers(page) : null;
        Verbs = VerbsOf(endpoint);
        _catalog = catalog;
        _rivals = new(() => catalog.RivalsOf(this));
    }

    public RouteEndpoint Endpoint { get; }

    /// <summary>Null for a minimal API endpoint.</summary>
    public ActionDescriptor? Action { get; }

    /// <summary>Null unless this is a page that was compiled with the app.</summary>
    public PageHandlers? Handlers { get; }

    public Verbs Verbs { get; }

    public string? Template => Endpoint.RoutePattern.RawText;

    public Rivals? Rivals => _rivals.Value;

    public ILookup<string, IParameterPolicy> Policies =>
        field ??= RoutePolicies.PoliciesOf(Endpoint.RoutePattern, _catalog.Policies);

    private string[] SharingSegment => field ??= FindSharingSegment();

    private TemplateMatcher Matcher =>
        field ??= new(new RouteTemplate(Endpoint.RoutePattern), new(Endpoint.RoutePattern.Defaults));

    private TemplateBinder Binder => _catalog.BinderFor(Endpoint);

    /// <summary>Whether it has an <see cref="HtmxRequestAttribute"/> that MVC does not apply by itself.</summary>
    public bool NeedsServices(string? handler) =>
        Action is not ControllerActionDescriptor
        && (Endpoint.Metadata.GetMetadata<HtmxRequestAttribute>() is not null || Handlers?.IsHtmxOnly(handler) == true);

    /// <summary>
    /// Under runtime compilation, the handlers of this page, which is compiled if it has not been yet.
    /// </summary>
    public PageHandlers? LoadHandlers(IServiceProvider services)
    {
        if (Action is not PageActionDescriptor page)
        {
            return null;
        }

        // The loader keeps its first answer for routing too, so it must get the endpoint's metadata, such as
        // authorization. It compiles on the calling thread, and HTML helpers cannot await.
        var loading = services.GetRequiredService<PageLoader>().LoadAsync(page, Endpoint.Metadata);
        return new(loading.GetAwaiter().GetResult());
    }

    /// <summary>Whether the values name no other controller, action or area than this endpoint's.</summary>
    public bool IsNamedBy(RouteValueDictionary values) =>
        Endpoint.RoutePattern.RequiredValues.All(required =>
            !values.TryGetValue(required.Key, out var given)
            || RouteValueEqualityComparer.Default.Equals(given, required.Value)
        );

    public bool DefaultsTo(string action) =>
        Endpoint.RoutePattern.GetParameter("action")?.Default is string name
        && name.Equals(action, StringComparison.OrdinalIgnoreCase);

    public bool Accepts(HttpContext http, RouteValueDictionary values) =>
        Binder.GetValues(http.Request.RouteValues, values) is { } bound
        && Binder.TryProcessConstraints(http, bound.CombinedValues, out _, out _);

    /// <summary>Whether its route takes a request for this path.</summary>
    public bool Matches(HttpContext http, PathString path)
    {
        RouteValueDictionary values = [];
        return Matcher.TryMatch(path, values)
            && IsNamedBy(values)
            && Binder.TryProcessConstraints(http, values, out _, out _);
    }

    /// <summary>Whether parameters that share a segment would bind other values, as for "a.b" in {name}.{type?}.</summary>
    public bool Misreads(HttpContext http, string url, RouteValueDictionary given)
    {
        if (SharingSegment.Length == 0)
        {
            return false;
        }

        // Another route of the same action may have made the URL.
        var path = LinkFaults.PathWithinApp(url, http);
        var own = PathFor(http, given)?.Split('?')[0];
        if (!path.HasValue || own is null || !url.Contains(own, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        RouteValueDictionary read = [];
        var isMatch = Matcher.TryMatch(path, read);
        return Array.Exists(SharingSegment, name =>
            given[name] is string { Length: > 0 } value
            && !(isMatch && value.Replace("/", "%2F").Equals(read[name] as string, StringComparison.OrdinalIgnoreCase))
        );
    }

    /// <summary>A value that is meant for this overload's path, where the link has reached one that cannot take it.</summary>
    public string? ValueLostTo(Destination reached, RouteValueDictionary values) =>
        Endpoint
            .RoutePattern.Parameters.Select(parameter => parameter.Name)
            .FirstOrDefault(name =>
                values.ContainsKey(name)
                && Takes(name)
                && !reached.Takes(name)
                && reached.Endpoint.RoutePattern.GetParameter(name) is null
            );

    public string? PathFor(HttpContext http, RouteValueDictionary values) =>
        Binder.GetValues(http.Request.RouteValues, values) is { } bound
            ? Binder.BindValues(bound.AcceptedValues)
            : null;

    /// <summary>Why the values do not fit this endpoint's route.</summary>
    public string Refusal(HttpContext http, RouteValueDictionary values)
    {
        if (Binder.GetValues(http.Request.RouteValues, values) is not { } bound)
        {
            var missing = Endpoint
                .RoutePattern.Parameters.Where(NeedsValue)
                .Select(part => part.Name)
                .Where(name => values[name] is null or "")
                .ToList();
            if (missing.Count > 0)
            {
                return $"its route '{Template}' needs a value for '{string.Join("', '", missing)}'. "
                    + $"Add hx-route-{missing[0]}.";
            }
        }
        else if (!Binder.TryProcessConstraints(http, bound.CombinedValues, out var name, out _))
        {
            return $"the value '{bound.CombinedValues[name!]}' for '{name}' does not fit its route '{Template}'. "
                + $"Correct hx-route-{name}.";
        }

        return $"its route '{Template}' does not take the values given ({string.Join(", ", values.Keys)}). "
            + "Check the route values.";
    }

    private static Verbs VerbsOf(Endpoint endpoint)
    {
        if (endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods is not { Count: > 0 } methods)
        {
            return Verbs.All;
        }

        return methods.Aggregate(Verbs.None, (all, method) => all | VerbsExtensions.FromMethod(method));
    }

    // A transformer, such as a slug, changes a value on purpose.
    private string[] FindSharingSegment() =>
        [
            .. Endpoint
                .RoutePattern.PathSegments.Where(segment => !segment.IsSimple)
                .SelectMany(segment => segment.Parts.OfType<RoutePatternParameterPart>())
                .Select(part => part.Name)
                .Where(name => !Policies[name].Any(policy => policy is IOutboundParameterTransformer)),
        ];

    private bool Takes(string name) =>
        Action?.Parameters.Any(parameter => name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase)) == true;

    private bool NeedsValue(RoutePatternParameterPart part) =>
        part is { IsOptional: false, IsCatchAll: false, Default: null }
        && !Endpoint.RoutePattern.RequiredValues.ContainsKey(part.Name);
}
