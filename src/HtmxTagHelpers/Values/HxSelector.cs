using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace HtmxTagHelpers;

/// <summary>Builds selectors from data.</summary>
public static partial class HxSelector
{
    /// <summary>
    /// The selector for an id, escaped so that any text is safe in it: <c>Id("a.b")</c> finds <c>id="a.b"</c>.
    /// </summary>
    public static string Id(string id)
    {
        ArgumentException.ThrowIfNullOrEmpty(id);
        var selector = new StringBuilder("#");
        foreach (var rune in id.EnumerateRunes())
        {
            var mayStart = Rune.IsLetter(rune) || rune.Value == '_';
            var mayFollow = selector.Length > 1 && (Rune.IsDigit(rune) || rune.Value == '-');
            if (rune.IsAscii && (mayStart || mayFollow))
            {
                selector.Append((char)rune.Value);
            }
            else
            {
                AppendEscape(selector, rune);
            }
        }

        return selector.ToString();
    }

    internal static string Checked(string selector, [CallerArgumentExpression(nameof(selector))] string? name = null)
    {
        selector = Trimmed(selector, name);
        return XPathForm.Starts(selector) ? throw new ArgumentException(XPathForm.Places, name) : selector;
    }

    /// <summary>
    /// Makes <c>#a.b</c> or <c>#42</c> find the element with that very id, as well as what CSS takes it for.
    /// </summary>
    internal static string OrId(string selector, [CallerArgumentExpression(nameof(selector))] string? name = null)
    {
        selector = Checked(selector, name);
        var mayBeOneId =
            selector is ['#', _, ..] && !selector.Any(sign => char.IsWhiteSpace(sign) || sign is ',' or '\\');
        if (!mayBeOneId)
        {
            return selector;
        }

        // :is() skips a member that is not valid CSS.
        var id = Id(selector[1..]);
        return id == selector ? selector : $":is({id},{selector})";
    }

    /// <summary>The same selector in the characters that a header can carry.</summary>
    internal static string InAscii(string selector, [CallerArgumentExpression(nameof(selector))] string? name = null)
    {
        selector = Checked(selector, name);
        if (!selector.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return selector;
        }

        var ascii = new StringBuilder();
        var afterEscape = false;
        var afterBackslash = false;
        foreach (var rune in selector.EnumerateRunes())
        {
            var isSpace = rune.Value is ' ' or '\t' or '\r' or '\n';
            var needsEscape = !isSpace && rune.Value is < ' ' or > '~';
            if (needsEscape)
            {
                ascii.Length -= afterBackslash ? 1 : 0;
                AppendEscape(ascii, rune);
            }
            else if (isSpace)
            {
                // CSS takes the first space after an escape as part of it.
                ascii.Append(afterEscape ? "  " : " ");
            }
            else
            {
                ascii.Append((char)rune.Value);
            }

            afterEscape = needsEscape;
            afterBackslash = rune.Value == '\\' && !afterBackslash;
        }

        return ascii.ToString();
    }

    private static string Trimmed(string selector, string? name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(selector, name);
        return selector[0] > ' ' && selector[^1] > ' ' ? selector : selector.Trim(' ', '\t', '\r', '\n');
    }

    // Six digits need no closing space, which htmx would take for the end of the selector.
    private static void AppendEscape(StringBuilder selector, Rune rune) =>
        selector.Append(CultureInfo.InvariantCulture, $"\\{rune.Value:x6}");
}
