using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.WebUtilities;

namespace HtmxTagHelpers;

/// <summary>
/// Gives the URLs of one response's links: from an earlier link of the same shape, or else from routing.
/// </summary>
internal sealed class LinkResolver
{
    private readonly HttpContext _http;
    private readonly EndpointCatalog _catalog;
    private readonly LinkMaker _maker;
    private bool _hasResolved;
    private LinkShapes? _shapes;

    public LinkResolver(HttpContext http, HtmxApp app)
    {
        _http = http;
        _catalog = EndpointCatalog.Of(http.RequestServices);
        _maker = new(http, app, _catalog);
    }

    private List<Destination> AtOwnAddress => field ??= _catalog.AtAddressOf(_http.GetEndpoint());

    /// <summary>With @page "{handler?}", routing can take it out. With "{handler?}/{id?}", the id would go too.</summary>
    public bool CanDropHandlerFromPath => _http.Request.RouteValues["handler"] is not null && !ValuesAfterHandler.Any();

    private IEnumerable<KeyValuePair<string, string?>> ValuesAfterHandler =>
        ((_http.GetEndpoint() as RouteEndpoint)?.RoutePattern.Parameters ?? [])
            .SkipWhile(part => !part.Name.Equals("handler", StringComparison.OrdinalIgnoreCase))
            .Skip(1)
            .Select(part => KeyValuePair.Create(part.Name, _http.Request.RouteValues[part.Name] as string))
            .Where(value => value.Value is not null);

    public ResolvedLink Resolve(Link link, Verbs verb)
    {
        var shape = Recall(link, verb);
        var local = shape?.Template?.Fill(link.Values) ?? Generate(link, verb, shape);
        if ((local.Fault ?? LinkFaults.Of(local, _http)) is { } fault)
        {
            return local with { Fault = fault };
        }

        return string.IsNullOrEmpty(link.Protocol) && string.IsNullOrEmpty(link.Host) ? local : WithOrigin(link, local);
    }

    /// <summary>This request's own path, which may be a second route of its page, once the verb has been checked.</summary>
    public ResolvedLink ResolveOwnPath(Link blank, Verbs verb)
    {
        if (CanDropHandlerFromPath)
        {
            return Resolve(blank, verb);
        }

        // A button has asked /Task/AddLine/7, which is not the browser's address. Save must not add another line.
        if (
            _http.Request.RouteValues["handler"] is not null
            && _http.Request.WantsFragment()
            && !HttpMethods.IsGet(_http.Request.Method)
        )
        {
            var page = Resolve(blank, verb);
            return page with { Url = QueryHelpers.AddQueryString(page.Url, ValuesAfterHandler) };
        }

        var path = OwnAddress.PathOf(_http.Request);
        if (
            AtOwnAddress.Find(destination => destination.Verbs.HasFlag(verb)) is not { } taker
            || taker.NeedsServices(null)
        )
        {
            // It names the mistake, or finds the page behind a dynamic route.
            return Resolve(blank, verb) with { Url = path };
        }

        taker.Handlers?.RequireFor(_http.Request.RouteValues["handler"] as string, verb);
        return new(path, verb, IsSameOrigin: true, IsMinimalApi: taker.Action is null);
    }

    /// <summary>Whether a GET of this request's address runs another action, as beside a scaffolded POST.</summary>
    public bool HasOtherActionForGet() =>
        AtOwnAddress.Exists(other =>
            other.Verbs.HasFlag(Verbs.Get) && other.Endpoint.Metadata != _http.GetEndpoint()?.Metadata
        );

    private LinkShape? Recall(Link link, Verbs verb)
    {
        // A response with one link has nothing to gain.
        if (!_hasResolved)
        {
            _hasResolved = true;
            return null;
        }

        if (_shapes is not { AreCurrent: true })
        {
            _shapes = new(_http.Request, _catalog);
        }

        return _shapes.Recall(link, verb);
    }

    private ResolvedLink Generate(Link link, Verbs verb, LinkShape? shape)
    {
        var generated = _maker.Generate(link, verb);
        if (shape?.TakeTry() == true)
        {
            shape.Template = UrlTemplate.Cut(_http, _catalog, link, shape, generated.Link, generated.Compared);
        }

        return generated.Link;
    }

    private ResolvedLink WithOrigin(Link link, ResolvedLink local)
    {
        // The same defaults as asp-protocol and asp-host.
        var protocol = string.IsNullOrEmpty(link.Protocol) ? Uri.UriSchemeHttp : link.Protocol;
        var host = string.IsNullOrEmpty(link.Host) ? _http.Request.Host.Value : link.Host;
        var url = $"{protocol}://{host}{local.Url}";
        if (!Uri.TryCreate(url, UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
        {
            throw new HtmxException($"'{url}' is no http or https URL. Correct hx-protocol or hx-host.");
        }

        return local with
        {
            Url = url,
            IsSameOrigin = Urls.HasOriginOf(uri, _http.Request),
        };
    }
}
