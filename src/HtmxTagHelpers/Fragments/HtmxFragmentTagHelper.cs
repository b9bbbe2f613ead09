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

    /// <summary>
    /// Whether the whole page leaves this fragment out, unrun, until it is asked for by name, as an element with
    /// <c>hx-lazy</c> does.
    /// </summary>
    public bool Lazy { get; set; }

    /// <summary>Set by the framework.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        if (string.IsNullOrEmpty(Name))
        {
            throw new HtmxException("The fragment has no name. Add name=\"…\".").InView(ViewContext, "<htmx-fragment>");
        }

        output.TagName = null;
        if (ViewContext.HttpContext.Feature<FragmentCapture>() is not { } capture)
        {
            return Show(output, !Lazy);
        }

        var mayBeCached = capture.MayBeCached(ViewContext.Writer);
        if (Begin(capture, Name))
        {
            return CaptureAsync(capture, Name, output, mayBeCached);
        }

        var isShown = (capture.IsInWantedFragment || mayBeCached) && !Lazy;
        if (isShown || capture.IsInWantedFragment || capture.HasAll)
        {
            return Show(output, isShown);
        }

        // A wanted fragment may be inside. At the top, Razor runs the content and its output is thrown away.
        return ViewContext.Writer == capture.TopWriter ? Task.CompletedTask : RunUnseenAsync(output);
    }

    // Razor does not run content that is suppressed.
    private static Task Show(TagHelperOutput output, bool isShown)
    {
        if (!isShown)
        {
            output.SuppressOutput();
        }

        return Task.CompletedTask;
    }

    private static async Task RunUnseenAsync(TagHelperOutput output)
    {
        await output.GetChildContentAsync();
        output.SuppressOutput();
    }

    // An enclosing fragment that is wanted too gets the same content, from this one run.
    private async Task CaptureAsync(FragmentCapture capture, string name, TagHelperOutput output, bool mayBeCached)
    {
        capture.End(name, await RenderAloneAsync(output));
        await Show(output, mayBeCached ? !Lazy : capture.IsInWantedFragment);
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
