using System.Globalization;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace HtmxTagHelpers;

internal static class HtmlText
{
    /// <summary>The content as HTML. Without an encoder, the default one encodes its text.</summary>
    public static string Render(IHtmlContent content, HtmlEncoder? encoder = null)
    {
        using var html = new StringWriter(CultureInfo.InvariantCulture);
        content.WriteTo(html, encoder ?? HtmlEncoder.Default);
        return html.ToString();
    }
}
