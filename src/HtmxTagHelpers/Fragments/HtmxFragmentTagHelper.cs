using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>Marks a part of a view that <c>this.Fragment(name)</c> can answer with. It emits no element.</summary>
[HtmlTargetElement("htmx-fragment", TagStructure = TagStructure.NormalOrSelfClosing)]
public sealed class HtmxFragmentTagHelper : TagHelper
{
    /// <summary>The fragment's name, which may be computed. Case counts.</summary>
    public string? Name { get; set; }

    /// <summary>Whether the whole page leaves this fragment out, unrun, until it is asked for by name, as an element with <c>hx-lazy</c> does.</summary>
    public bool Lazy { get; set; }

    /// <summary>Set by the framework.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        if (string.IsNullOrEmpty(Name))
        {
            throw new HtmxException("The fragment has no name. Add name=\"…\".").InView(ViewContext, "<htmx-fragment>");
        }

        output.TagName = null;
        var capture = ViewContext.HttpContext.Feature<FragmentCapture>();
        if (capture is not null && Begin(capture, Name))
        {
            // An enclosing fragment that is wanted too gets the same content, from this one run.
            var content = await output.GetChildContentAsync();
            capture.End(
                Name,
                content.GetContent(ViewContext.HttpContext.RequestServices.GetRequiredService<HtmlEncoder>())
            );
        }
        else if (capture is null or { Depth: > 0 } ? Lazy : capture.HasAll)
        {
            output.SuppressOutput();
        }
        else if (capture is { Depth: 0 } && ViewContext.Writer != TextWriter.Null)
        {
            // Only to find the wanted fragments inside. At the top level, the output is thrown away already.
            await output.GetChildContentAsync();
            output.SuppressOutput();
        }
    }

    private bool Begin(FragmentCapture capture, string name)
    {
        try
        {
            return capture.Begin(name, Lazy);
        }
        catch (HtmxException error)
        {
            throw error.InView(ViewContext, "<htmx-fragment>");
        }
    }
}
