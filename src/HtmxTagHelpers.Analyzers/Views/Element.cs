using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A start tag.</summary>
internal sealed class Element(string tag, TextSpan span, string previousTag)
{
    /// <summary>In lower case.</summary>
    public string Tag => tag;

    public TextSpan Span => span;

    public string PreviousTag => previousTag;

    /// <summary>As far as this view shows it: a partial's outer elements have none.</summary>
    public Element? Parent { get; set; }

    public List<Element> Children { get; } = [];

    public IEnumerable<Element> Ancestors => Parent is null ? [] : Parent.Ancestors.Prepend(Parent);

    public IEnumerable<Element> Descendants => Children.SelectMany(child => child.Descendants.Prepend(child));

    /// <summary>Whether its own attributes make htmx send a request.</summary>
    public bool HasRequest =>
        Verbs.Any() || OwnRouteAttributes.Any() || Has("hx-lazy") || Has("hx-action") || Has("hx-query");

    /// <summary>Whether C# or an extension may do so.</summary>
    public bool MayHaveRequest =>
        HasRequest
        || HasCode
        || Has("hx-attributes")
        || Has("ws-send")
        || Has("hx-subscribe")
        || Has("hx-trigger")
        || Has("hx-dialog");

    public bool IsSubmitButton =>
        (tag, Other("type")?.Raw.ToLowerInvariant()) is ("button", null or "submit") or ("input", "submit");

    /// <summary>Those of htmx and of this library.</summary>
    public List<HtmlAttribute> Attributes { get; } = [];

    public List<HtmlAttribute> OtherAttributes { get; } = [];

    /// <summary>Whether C# among the attributes may add more of them, or choose between them.</summary>
    public bool HasCode { get; set; }

    /// <summary>Written as &lt;!tag&gt;, which no tag helper touches.</summary>
    public bool OptsOut { get; set; }

    public IEnumerable<HtmlAttribute> Verbs => Attributes.Where(attribute => attribute.IsVerb);

    public HtmlAttribute? EmptyVerb => Verbs.FirstOrDefault(verb => verb.Raw.Length == 0);

    /// <summary>GET, POST and so on, if the element has exactly one verb.</summary>
    public string? Method =>
        Verbs.ToList() is { Count: 1 } verbs ? verbs[0].Name.Substring(3).ToUpperInvariant() : null;

    /// <summary>hx-action, unless it is htmx 4's own.</summary>
    public HtmlAttribute? Action => Verbs.Any() || Ours("hx-controller") is not null ? Ours("hx-action") : null;

    /// <summary>The attributes that name the target: ours, or else the framework's.</summary>
    public IEnumerable<HtmlAttribute> RouteAttributes => TakesAspRoute ? AspRouteAttributes : OwnRouteAttributes;

    /// <summary>Whether an empty verb gets its URL from asp-page and the like.</summary>
    public bool TakesAspRoute =>
        EmptyVerb is not null
        && AspRouteAttributes.Any()
        && !OwnRouteAttributes.Any()
        && !Has("hx-attributes")
        && (Other("href") ?? Other("action")) is null;

    /// <summary>How the names of <see cref="RouteAttributes"/> begin.</summary>
    public string RoutePrefix => TakesAspRoute ? "asp-" : "hx-";

    private IEnumerable<HtmlAttribute> OwnRouteAttributes =>
        Attributes.Where(attribute =>
            attribute == Action || (!attribute.HasDataPrefix && Names.IsRoute(attribute.Name))
        );

    public IEnumerable<HtmlAttribute> AspRouteAttributes =>
        OtherAttributes.Where(attribute => !attribute.HasDataPrefix && Names.IsAspRoute(attribute.Name));

    public HtmlAttribute? this[string name] => Attributes.Find(attribute => attribute.Name == name);

    public bool Has(string name) => this[name] is not null;

    /// <summary>One of <see cref="RouteAttributes"/>, by its name without the prefix.</summary>
    public HtmlAttribute? Route(string name)
    {
        var fullName = RoutePrefix + name;
        return RouteAttributes.FirstOrDefault(attribute => attribute.Name == fullName);
    }

    public HtmlAttribute? Other(string name) =>
        OtherAttributes.Find(attribute => attribute.Name == name && !attribute.HasDataPrefix);

    /// <summary>An attribute of our tag helpers, which have no data- form.</summary>
    public HtmlAttribute? Ours(string name) =>
        Attributes.Find(attribute => attribute.Name == name && !attribute.HasDataPrefix);
}
