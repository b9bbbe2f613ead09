using System.Globalization;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>Reads a trigger's filter on keys, such as key=='Enter' &amp;&amp; !shiftKey.</summary>
internal static partial class KeyFilter
{
    /// <summary>Null for a filter that needs JavaScript. No modifier key is ever held.</summary>
    public static bool? Passes(string filter, string key)
    {
        var choices = filter
            .Split("||")
            .Select(choice => choice.Split("&&").Select(term => Holds(term.Trim(), key)).ToList())
            .ToList();
        return choices.Exists(terms => terms.Contains(null)) ? null : choices.Exists(terms => !terms.Contains(false));
    }

    private static bool? Holds(string term, string key)
    {
        if (Modifier().IsMatch(term))
        {
            return term.StartsWith('!');
        }

        if (Comparison().Match(term) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var actual = parts["name"].Value is "key" or "code" ? key : CodeOf(key);
        return (actual == parts["value"].Value) == (parts["operator"].Value == "=");
    }

    private static string CodeOf(string key) =>
        key switch
        {
            "Backspace" => "8",
            "Tab" => "9",
            "Enter" => "13",
            "Escape" => "27",
            _ => ((int)char.ToUpperInvariant(key[0])).ToString(CultureInfo.InvariantCulture),
        };

    [GeneratedRegex(@"^!?\s*(?:event\.)?(?:(?:ctrl|shift|alt|meta)Key|isComposing|repeat)$")]
    private static partial Regex Modifier();

    [GeneratedRegex(
        """^(?:event\.)?(?<name>key|code|keyCode|which)\s*(?<operator>[=!])==?\s*(?:'(?<value>[^']*)'|"(?<value>[^"]*)"|(?<value>\d+))$"""
    )]
    private static partial Regex Comparison();
}
