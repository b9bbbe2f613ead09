namespace HtmxTagHelpers;

/// <summary>Turns hx-include-state into what our script reads: the keys, and whose state they mean.</summary>
internal static class IncludedState
{
    public const string Name = "hx-include-state";

    public static string[] Read(string list)
    {
        var keys = list.Split([',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return keys.Select(StateChange.KeyFault).OfType<string>().FirstOrDefault() is { } fault
            ? throw new HtmxException(fault)
            : keys;
    }

    public static void Write(AttributeWriter attributes, IEnumerable<string> keys, HttpContext http)
    {
        attributes.SetExact("data-htmx-state", string.Join(',', keys));
        attributes.SetExact("data-htmx-state-path", StateScope.PathOf(http));
        attributes.SetExact("data-htmx-state-user", StateScope.UserOf(http).Stored);
        attributes.SetExact("data-htmx-state-exact", StateScope.UserOf(http).Exact);
    }
}
