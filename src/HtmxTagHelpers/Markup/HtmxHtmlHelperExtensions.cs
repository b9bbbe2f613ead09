using System.ComponentModel;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers;

/// <summary>Begins a set of htmx attributes. A verb with no target means the current page or action.</summary>
public static class HtmxHtmlHelperExtensions
{
    /// <summary>Attributes with no request, such as those of a container.</summary>
    public static HtmxAttributes Hx(this IHtmlHelper html) => Begin(html, Verbs.None);

    /// <summary>A GET request.</summary>
    public static HtmxAttributes HxGet(this IHtmlHelper html) => Begin(html, Verbs.Get);

    /// <summary>A POST request.</summary>
    public static HtmxAttributes HxPost(this IHtmlHelper html) => Begin(html, Verbs.Post);

    /// <summary>A PUT request.</summary>
    public static HtmxAttributes HxPut(this IHtmlHelper html) => Begin(html, Verbs.Put);

    /// <summary>A PATCH request.</summary>
    public static HtmxAttributes HxPatch(this IHtmlHelper html) => Begin(html, Verbs.Patch);

    /// <summary>A DELETE request.</summary>
    public static HtmxAttributes HxDelete(this IHtmlHelper html) => Begin(html, Verbs.Delete);

    /// <summary>A request to a named route or endpoint, with the verb that it accepts.</summary>
    public static HtmxAttributes HxRoute(this IHtmlHelper html, string name) => html.Hx().Route(name);

    /// <summary>
    /// The library's script and stylesheet alone, for a layout that came from Htmx.Net and loads htmx itself.
    /// New layouts use <c>&lt;htmx-scripts /&gt;</c>.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IHtmlContent HtmxAntiforgeryScript(this IHtmlHelper html)
    {
        ArgumentNullException.ThrowIfNull(html);
        var http = html.ViewContext.HttpContext;
        var tags = new ClientTags(http, nonce: null);
        return new HtmlContentBuilder()
            .AppendHtml(tags.Stylesheet())
            .AppendHtml(tags.OwnScript(ScriptSettings.ForOwnHtmx(http)));
    }

    private static HtmxAttributes Begin(IHtmlHelper html, Verbs verb)
    {
        ArgumentNullException.ThrowIfNull(html);

        // A unit test's view may have no request.
        var view = html.ViewContext;
        return view?.HttpContext is { Features: not null } http
            ? MarkupContext.Of(http).StartOf(view, verb)
            : HtmxAttributes.Begin(view!, verb);
    }
}
