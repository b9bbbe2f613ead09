using Microsoft.AspNetCore.Mvc.Abstractions;

namespace HtmxTagHelpers;

/// <summary>A page (no controller) or an action, compared without case as routing does.</summary>
internal readonly record struct TargetName(string Area, string? Controller, string Name)
{
    private static readonly StringComparer Comparer = StringComparer.OrdinalIgnoreCase;

    public bool IsPage => Controller is null;

    public static TargetName Of(ActionDescriptor action)
    {
        string? Value(string key) =>
            action.RouteValues.TryGetValue(key, out var value) && !string.IsNullOrEmpty(value) ? value : null;
        return Value("page") is { } page
            ? new(Value("area") ?? "", null, page)
            : new(Value("area") ?? "", Value("controller") ?? "", Value("action") ?? "");
    }

    public bool Equals(TargetName other) =>
        Comparer.Equals(Name, other.Name)
        && Comparer.Equals(Controller, other.Controller)
        && Comparer.Equals(Area, other.Area);

    public override int GetHashCode() =>
        HashCode.Combine(Comparer.GetHashCode(Name), Comparer.GetHashCode(Controller ?? ""));

    public override string ToString() =>
        (IsPage ? $"page '{Name}'" : $"action '{Name}' of the controller '{Controller}'")
        + (Area.Length > 0 ? $" in the area '{Area}'" : "");

    /// <summary>
    /// The error for a name that is not among <paramref name="known"/>, with the nearest one that is.
    /// </summary>
    public HtmxException Unknown(IEnumerable<TargetName> known)
    {
        var hint = Hint(known);
        var fix = hint.Length > 0 ? hint : " Check the name, and that a route is mapped for it.";
        return new($"There is no {this}.{fix}");
    }

    private string Hint(IEnumerable<TargetName> known)
    {
        var self = this;
        var sameKind = known.Where(name => name.IsPage == self.IsPage).ToList();
        var areas = sameKind
            .Where(name => (name with { Area = self.Area }).Equals(self))
            .Select(name => $"hx-area=\"{name.Area}\"")
            .ToList();
        if (areas.Count > 0)
        {
            return $" It exists with {string.Join(" or ", areas)}.";
        }

        var sameArea = sameKind.Where(name => Comparer.Equals(name.Area, self.Area)).ToList();
        var siblings = sameArea.Where(name => Comparer.Equals(name.Controller, self.Controller)).ToList();
        return IsPage || siblings.Count > 0
            ? Spelling.Suggest(Name, siblings.Select(name => name.Name))
            : Spelling.Suggest(Controller!, sameArea.Select(name => name.Controller));
    }
}
