using System.Net;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A written XPath selector that does not compile, or stands where only CSS is read.</summary>
internal static class XPathRule
{
    private static readonly HashSet<string> OnlyCss =
    [
        "hx-include",
        "hx-indicator",
        "hx-select-oob",
        "hx-sync",
        "hx-disabled-elt",
        "hx-disable",
        "hx-upload-progress",
    ];

    public static void Check(View view, HtmlAttribute attribute)
    {
        if (XPathForm.In(attribute.Raw) is not { } written)
        {
            return;
        }

        var name = attribute.BaseName;
        var takesXPath = name is "hx-target" or "hx-select" or "hx-swap-oob" || name.HasPrefix("hx-target-");
        if (OnlyCss.Contains(name))
        {
            view.Warn(Rule.XPath, attribute.ValueSpan, XPathForm.Places);
        }
        else if (takesXPath && AsBrowserReads(written) is { } selector && XPathForm.Fault(selector) is { } fault)
        {
            view.Warn(Rule.XPath, attribute.ValueSpan, fault);
        }
    }

    /// <summary>Null if Razor or a template computes it. Unlike other values, a path often holds Razor's @@.</summary>
    private static string? AsBrowserReads(string written)
    {
        var isComputed = written.Contains(MarkupScanner.Code) || written.Contains("{{") || written.Contains("${");
        return isComputed ? null : WebUtility.HtmlDecode(written.Replace("@@", "@"));
    }
}
