using System.Runtime.CompilerServices;

namespace HtmxTagHelpers;

/// <summary>The commands that set and remove state. Client/features/state/changes.ts reads them.</summary>
internal static class StateChange
{
    /// <summary>Our script reads it before the swap and the events, whose requests may include the state.</summary>
    public const string Header = "HX-State-Changes";

    /// <summary>Up to here, the error can say how large the value is.</summary>
    private const int MostToMeasure = 64 * 1024;

    private const string SetName = "setState";
    private const string RemoveName = "removeState";

    // The exact user comes last, where a page of 1.2.0 that is still open passes over it.
    public static bool Is(string[] command) => command is [SetName, _, _, _, _, _, ..] or [RemoveName, _, _, _, ..];

    public static string[] Set(HttpContext http, string key, object value, bool isPersistent) =>
        Command(SetName, key, http, isPersistent ? "persistent" : "tab", Encode(key, value));

    public static string[] Remove(HttpContext http, string key) => Command(RemoveName, key, http, "", "");

    public static bool HaveOneKey(string[] one, string[] other) =>
        Is(one) && Is(other) && one[1].Equals(other[1], StringComparison.OrdinalIgnoreCase);

    public static string[] ForUser(string[] command, StateUser user) =>
        Is(command) ? [.. command[..2], user.Stored, .. command[3..^1], user.Exact] : command;

    public static string CheckedKey(string key, [CallerArgumentExpression(nameof(key))] string? parameter = null)
    {
        ArgumentNullException.ThrowIfNull(key, parameter);
        return KeyFault(key) is { } fault ? throw new ArgumentException(fault, parameter) : key;
    }

    public static string? KeyFault(string key)
    {
        var isName = key.All(sign => char.IsAsciiLetterOrDigit(sign) || sign is '_' or '-' or '.');
        return isName && key.Length is > 0 and <= Limits.StateKeyCharacters
            ? null
            : $"'{key}' is no state key. Use 1 to {Limits.StateKeyCharacters} ASCII letters, digits and the signs - _ . only.";
    }

    private static string[] Command(string name, string key, HttpContext http, string lifetime, string fields)
    {
        var user = StateScope.UserOf(http);
        return [name, key, user.Stored, StateScope.PathOf(http), lifetime, fields, user.Exact];
    }

    /// <summary>As a query, in the invariant culture: the request that sends it may have any verb and culture.</summary>
    private static string Encode(string key, object value)
    {
        List<string> fields = [];
        void Add(string name, string text) => fields.Add($"{Uri.EscapeDataString(name)}={Uri.EscapeDataString(text)}");

        if (BindableValues.AsSimpleList(value, MostToMeasure) is { } list)
        {
            // Every kind of endpoint binds a repeated name.
            Array.ForEach(list, item => Add(key, item));
        }
        else
        {
            var budget = new ValueBudget(MostToMeasure);
            BindableValues.Flatten(key, value, boundByCulture: false, Add, ref budget);
        }

        var encoded = string.Join('&', fields);
        return encoded.Length <= Limits.StateValueBytes
            ? encoded
            : throw new HtmxException(
                $"The state '{key}' takes {encoded.Length} bytes in a URL, and the limit is {Limits.StateValueBytes}. "
                    + "Keep the value on the server, and its id in the state."
            );
    }
}
