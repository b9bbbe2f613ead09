using System.Xml;
using System.Xml.XPath;

namespace HtmxTagHelpers;

/// <summary>A selector that starts with !xpath:.</summary>
internal static class XPathForm
{
    public const string Prefix = "!xpath:";

    public const string Places =
        "An XPath selector works in hx-target, hx-select, hx-swap-oob, response targets, Retarget, Reselect and "
        + "updates. Use a CSS selector here.";

    public static bool Starts(string selector) => selector.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>The selector in an attribute's value, where hx-swap-oob has a style before it; null if there is none.</summary>
    public static string? In(string value)
    {
        var start = value.IndexOf(Prefix, StringComparison.Ordinal);
        if (start < 0)
        {
            return null;
        }

        var before = value.Substring(0, start);
        var isStyle = before.All(sign => char.IsLetter(sign) || char.IsWhiteSpace(sign) || sign == ':');
        return isStyle ? value.Substring(start) : null;
    }

    /// <summary>Why a browser could find no elements by the selector; null if it can.</summary>
    public static string? Fault(string selector)
    {
        var path = selector.Substring(Prefix.Length);
        try
        {
            var expression = XPathExpression.Compile(path);

            // Only a run tells of variables, prefixes and unknown functions.
            new XmlDocument().CreateNavigator()!.Evaluate(expression);
            return expression.ReturnType == XPathResultType.NodeSet
                ? null
                : $"The XPath '{path}' gives a {expression.ReturnType.ToString().ToLowerInvariant()}, and no elements. "
                    + "Give a path such as //p[2].";
        }
        catch (XPathException error)
        {
            return $"'{path}' is no XPath 1.0 path without variables and prefixes: {error.Message}";
        }
    }
}
