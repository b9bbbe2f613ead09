using System.Runtime.CompilerServices;

namespace HtmxTagHelpers;

public static partial class HxSelector
{
    /// <summary>
    /// The selector for an XPath 1.0 expression. A relative path starts at the element that sends the request. The app
    /// needs <see cref="HtmxExtension.XPath"/>.
    /// </summary>
    /// <param name="expression">It is code: put users' text into it with <see cref="XPathLiteral"/>.</param>
    /// <exception cref="ArgumentException">The expression does not compile, or gives no nodes.</exception>
    public static string XPath(string expression)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(expression);
        return Place(XPathForm.Prefix + expression, nameof(expression));
    }

    /// <summary>
    /// Any text as an XPath string, with its quotes: <c>XPath($"//td[. = {XPathLiteral(name)}]")</c>.
    /// </summary>
    public static string XPathLiteral(string text)
    {
        ArgumentNullException.ThrowIfNull(text);

        // XPath has no escapes, so a text with both kinds of quote is joined from parts.
        if (!text.Contains('\''))
        {
            return $"'{text}'";
        }

        return text.Contains('"') ? $"concat('{text.Replace("'", "',\"'\",'")}')" : $"\"{text}\"";
    }

    /// <summary>As <see cref="Checked"/>, for the places that take XPath too.</summary>
    internal static string Place(string selector, [CallerArgumentExpression(nameof(selector))] string? name = null)
    {
        selector = Trimmed(selector, name);
        return XPathForm.Starts(selector) && XPathForm.Fault(selector) is { } fault
            ? throw new ArgumentException(fault, name)
            : selector;
    }

    /// <summary>The result of <see cref="Place"/> in the characters that a header can carry.</summary>
    internal static string PlaceInAscii(string selector)
    {
        if (!XPathForm.Starts(selector))
        {
            return InAscii(selector);
        }

        // No path starts with a percent sign, which so tells our script to decode it.
        return HeaderText.IsPrintable(selector)
            ? selector
            : XPathForm.Prefix + Uri.EscapeDataString(" " + selector[XPathForm.Prefix.Length..]);
    }
}
