using System.Text.Encodings.Web;

namespace HtmxTagHelpers;

/// <summary>Where and how an out-of-band update is swapped in.</summary>
internal sealed record UpdatePlace(string Target, SwapStyle Swap)
{
    /// <summary>
    /// Stands for a main content that is empty on purpose, which htmx would otherwise skip when updates follow it.
    /// It is valid anywhere, shows nothing, and our script removes it.
    /// </summary>
    public const string BlankContent = "<template data-htmx-blank></template>";

    public static UpdatePlace Of(string target, SwapStyle? swap) =>
        new(HxSelector.Place(target), swap ?? SwapStyle.InnerHTML);

    /// <summary>hx-partial is the one wrapper in which both versions keep table rows and options whole.</summary>
    public string Wrap(string html, Dialect dialect)
    {
        var (style, content) = dialect.Update(Swap.Spec, TableParts.WithTableTagFirst(html));
        var target = HtmlEncoder.Default.Encode(XPathForm.Starts(Target) ? Target : HxSelector.OrId(Target));
        var swap = HtmlEncoder.Default.Encode(style);
        var prefix = dialect.Prefix;
        return $"<hx-partial {prefix}hx-target=\"{target}\" {prefix}hx-swap=\"{swap}\">{content}</hx-partial>";
    }
}
