using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers;

/// <summary>
/// The Development script's tag, with the mistakes of a page load. Razor writes it when the whole page has rendered,
/// so it also has those of a layout's menu below it.
/// </summary>
internal sealed class PageLoadMistakes(TagBuilder script, RequestMistakes mistakes) : IHtmlContent
{
    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        script.Attributes["data-mistakes"] = mistakes.ToJson();
        script.WriteTo(writer, encoder);
    }
}
