using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A reference to a page, an action or an endpoint, whether attributes or a call make it.</summary>
/// <param name="source">The file that has it.</param>
/// <param name="origin">What is running when it is made.</param>
/// <param name="span">Where to point at something that it lacks.</param>
internal sealed class Link(Source source, Origin origin, TextSpan span)
{
    public Source Source => source;

    public Project Project => source.Project;

    public Origin Origin => origin;

    public TextSpan Span => span;

    /// <summary>hx- or asp-; null in C#.</summary>
    public string? Prefix { get; set; }

    /// <summary>Our own links also take a handler by its method's name.</summary>
    public bool TakesMethodName { get; set; }

    public Written? Area { get; set; }

    public Written? Page { get; set; }

    public Written? Handler { get; set; }

    public Written? Controller { get; set; }

    public Written? Action { get; set; }

    public Written? RouteName { get; set; }

    /// <summary>GET, POST and so on; null if it is not known.</summary>
    public Written? Method { get; set; }

    /// <summary>Whether it leads to a page although it names none: the current one.</summary>
    public bool IsToPage { get; set; }

    public List<LinkValue> Values { get; } = [];

    /// <summary>Whether a computed object may hold any route value, such as the area or the handler.</summary>
    public bool HasRouteData { get; set; }

    /// <summary>Whether its URL may still be changed or added to, as by a script or a kept query.</summary>
    public bool MayGrow { get; set; }

    public Fields Fields { get; set; }

    /// <summary>Call it once the target is set: which names routing takes for itself depends on that.</summary>
    public void AddRouteValue(string name, TextSpan nameSpan, Written? value)
    {
        value ??= new("", nameSpan);
        var isToAction = (Controller ?? Action) is not null;
        switch (name.ToLowerInvariant())
        {
            case "area":
                Area ??= value;
                break;
            case "handler" when !isToAction:
                Handler ??= value;
                break;
            case "controller" when isToAction:
                Controller ??= value;
                break;
            case "action" when isToAction:
                Action ??= value;
                break;
            case "controller" or "action" or "page" when !isToAction && Page is null:
                // Such values can name the whole target.
                Page = new(null, nameSpan);
                break;
            default:
                Values.Add(new(name, nameSpan, value, isRouteValue: true));
                break;
        }
    }
}
