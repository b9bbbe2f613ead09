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

    /// <summary>The content as a view writes it: a Razor component in it can only be written asynchronously.</summary>
    public static async ValueTask<string> RenderAsync(IHtmlContent content, HtmlEncoder encoder)
    {
        using var html = new StringWriter(CultureInfo.InvariantCulture);
        foreach (var part in Flatten(content))
        {
            switch (part)
            {
                case IHtmlAsyncContent component:
                    await component.WriteToAsync(html);
                    break;
                case IHtmlContent markup:
                    markup.WriteTo(html, encoder);
                    break;
                case string text:
                    encoder.Encode(html, text);
                    break;
            }
        }

        return html.ToString();
    }

    private static List<object> Flatten(IHtmlContent content)
    {
        if (content is not IHtmlContentContainer container)
        {
            return [content];
        }

        List<object> parts = [];
        container.CopyTo(new HtmlContentBuilder(parts));
        return parts;
    }
}
