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
        var isShown = capture is null ? !Lazy : await RunForAsync(capture, Name, output);
        if (!isShown)
        {
            output.SuppressOutput();
        }
    }

    /// <summary>Runs the content if the answer needs it, and tells whether what encloses it needs it too.</summary>
    private async ValueTask<bool> RunForAsync(FragmentCapture capture, string name, TagHelperOutput output)
    {
        var mayBeCached = capture.MayBeCached(ViewContext.Writer);
        if (Begin(capture, name))
        {
            capture.End(name, await RenderAloneAsync(output));
            return mayBeCached ? !Lazy : capture.IsInWantedFragment;
        }

        if (capture.IsInWantedFragment)
        {
            return !Lazy;
        }

        if (!capture.HasAll)
        {
            // A wanted fragment may be inside.
            await output.GetChildContentAsync();
        }

        return mayBeCached && !Lazy;
    }

    // The end of an enclosing form is not sent, so hidden fields that wait for it come inline, as in a partial view.
    private async Task<string> RenderAloneAsync(TagHelperOutput output)
    {
        var form = ViewContext.FormContext;
        var canRenderAtEnd = form.CanRenderAtEndOfForm;
        form.CanRenderAtEndOfForm = false;
        var content = await output.GetChildContentAsync();
        form.CanRenderAtEndOfForm = canRenderAtEnd;

        var encoder = ViewContext.HttpContext.RequestServices.GetRequiredService<HtmlEncoder>();
        return await HtmlText.RenderAsync(content, encoder);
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
