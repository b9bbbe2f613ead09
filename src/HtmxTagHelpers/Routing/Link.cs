using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers;

/// <summary>A target as the view names it. With nothing set, it is the current page or action.</summary>
internal sealed class Link
{
    public string? Page { get; set; }

    public string? Handler { get; set; }

    public string? Controller { get; set; }

    public string? Action { get; set; }

    public string? Area { get; set; }

    public string? Route { get; set; }

    public string? Fragment { get; set; }

    public string? Host { get; set; }

    public string? Protocol { get; set; }

    public RouteValueDictionary Values { get; } = [];

    public bool NamesPage => Page is not null || Handler is not null;

    public bool NamesAction => Controller is not null || Action is not null;

    public bool NamesSeveralKinds => (NamesPage && NamesAction) || (Route is not null && (NamesPage || NamesAction));

    public void Clear()
    {
        Page = Handler = Controller = Action = Area = Route = Fragment = Host = Protocol = null;
        Values.Clear();
    }
}

/// <param name="Url">What goes into the verb attribute.</param>
/// <param name="Verb">The verb that was asked for, or the only one that fits.</param>
/// <param name="IsSameOrigin">Whether the antiforgery token may go there.</param>
/// <param name="IsMinimalApi">Whether the target binds forms in the invariant culture, and arrays from repeated keys
/// only.</param>
internal readonly record struct ResolvedLink(string Url, Verbs Verb, bool IsSameOrigin, bool IsMinimalApi)
{
    /// <summary>The routes that could take this URL away from its target; null if there are none.</summary>
    public Rivals? Rivals { get; init; }

    /// <summary>Why this link's values lead elsewhere. They may be a user's, so it is no reason to fail the page.</summary>
    public string? Fault { get; init; }
}
