using System.Text.Encodings.Web;

namespace HtmxTagHelpers;

/// <summary>Where and how an out-of-band update lands.</summary>
internal sealed class UpdatePlace(string target, SwapStyle? swap, Dialect dialect)
{
    /// <summary>
    /// Stands for a main content that is empty on purpose, which htmx would otherwise skip when updates follow it.
    /// It is valid anywhere, shows nothing, and our script removes it.
    /// </summary>
    private const string BlankContent = "<template data-htmx-blank></template>";

    private readonly string _target = HxSelector.OrId(target);
    private readonly SwapStyle _swap = swap ?? SwapStyle.InnerHTML;

    public static string MainBefore(string main, string updates) =>
        updates.Length > 0 && string.IsNullOrWhiteSpace(main) ? BlankContent : main;

    /// <summary>hx-partial is the one wrapper in which both versions keep table rows and options whole.</summary>
    public string Wrap(string html)
    {
        var (style, content) = dialect.Update(_swap.Spec, html);
        var (prefix, encoder) = (dialect.Prefix, HtmlEncoder.Default);
        return $"<hx-partial {prefix}hx-target=\"{encoder.Encode(_target)}\" {prefix}hx-swap=\"{encoder.Encode(style)}\">{content}</hx-partial>";
    }
}
