using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;

namespace HtmxTagHelpers;

/// <summary>
/// All of a link but the values that may vary. Routing treats a value differently if it is empty, names a target
/// or equals the ambient one, so such a value belongs to the shape.
/// </summary>
internal sealed class LinkShape
{
    private readonly Target _target;
    private readonly Verbs _verb;
    private readonly Slot[] _values;

    // One row's values may be the unusual ones, such as a default.
    private int _triesLeft = 3;

    public LinkShape(Link link, Verbs verb, RouteValueDictionary ambient, HashSet<string> targetKeys)
    {
        _target = Target.Of(link);
        _verb = verb;
        _values = new Slot[link.Values.Count];
        var index = 0;
        foreach (var (key, value) in link.Values)
        {
            var varies = !targetKeys.Contains(key) && IsOwnText(value, ambient[key]);
            _values[index++] = new(key, varies, varies ? ambient[key] : value);
        }
    }

    public UrlTemplate? Template { get; set; }

    public IEnumerable<string> VaryingKeys => _values.Where(value => value.Varies).Select(value => value.Key);

    public bool TakeTry() => Template is null && _triesLeft-- > 0;

    public bool Matches(Link link, Verbs verb)
    {
        if (verb != _verb || link.Values.Count != _values.Length || Target.Of(link) != _target)
        {
            return false;
        }

        var index = 0;
        foreach (var (key, value) in link.Values)
        {
            if (!_values[index++].Takes(key, value))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsOwnText(object? value, object? ambient) =>
        value is string { Length: > 0 } && !TemplateBinder.RoutePartsEqual(value, ambient);

    private readonly record struct Slot(string Key, bool Varies, object? FixedOrAmbient)
    {
        public bool Takes(string key, object? value) =>
            key == Key && (Varies ? IsOwnText(value, FixedOrAmbient) : Equals(value, FixedOrAmbient));
    }

    private readonly record struct Target(
        string? Page,
        string? Handler,
        string? Controller,
        string? Action,
        string? Area,
        string? Route,
        string? Fragment
    )
    {
        public static Target Of(Link link) =>
            new(link.Page, link.Handler, link.Controller, link.Action, link.Area, link.Route, link.Fragment);
    }
}
