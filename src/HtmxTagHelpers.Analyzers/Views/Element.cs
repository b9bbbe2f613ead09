using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A start tag, with its htmx attributes only.</summary>
internal sealed class Element(string tag, TextSpan span, string previousTag)
{
    /// <summary>In lower case.</summary>
    public string Tag => tag;

    public TextSpan Span => span;

    public string PreviousTag => previousTag;

    public List<HtmlAttribute> Attributes { get; } = [];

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

    public IEnumerable<HtmlAttribute> RouteAttributes =>
        Attributes.Where(attribute =>
            attribute == Action || (!attribute.HasDataPrefix && Names.IsRoute(attribute.Name))
        );

    public HtmlAttribute? this[string name] => Attributes.Find(attribute => attribute.Name == name);

    public bool Has(string name) => this[name] is not null;

    /// <summary>An attribute of our tag helpers, which have no data- form.</summary>
    public HtmlAttribute? Ours(string name) =>
        Attributes.Find(attribute => attribute.Name == name && !attribute.HasDataPrefix);
}
