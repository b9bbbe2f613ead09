using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers;

/// <summary>
/// Answers with a named part of the page where the request wants a fragment, and with the whole page otherwise.
/// </summary>
public sealed class PageFragmentResult : PageResult
{
    private readonly FragmentAnswer _answer;

    internal PageFragmentResult(string name) => _answer = new(name);

    /// <summary>The name of the fragment that it answers with.</summary>
    public string FragmentName => _answer.Name;

    /// <summary>
    /// Also puts another fragment, from the same run of the page, into <paramref name="target"/>; by default as its
    /// content.
    /// </summary>
    public PageFragmentResult WithOutOfBand(string name, string target, SwapStyle? swap = null)
    {
        _answer.AddOutOfBand(name, target, swap);
        return this;
    }

    /// <summary>Sets the status, such as 422 for an invalid form, which is then shown on both htmx versions.</summary>
    public PageFragmentResult WithStatus(int statusCode)
    {
        StatusCode = statusCode;
        return this;
    }

    /// <summary>Sets the document's title along with the fragment. The whole page has its own.</summary>
    public PageFragmentResult WithTitle(string title)
    {
        _answer.Title = title;
        return this;
    }

    /// <inheritdoc />
    public override Task ExecuteResultAsync(ActionContext context)
    {
        if (!FragmentAnswer.IsWanted(context.HttpContext.Request))
        {
            return base.ExecuteResultAsync(context);
        }

        PostedValues.ClearAfterValidPost(context, StatusCode);
        return _answer.WriteAsync(context.HttpContext, razor => razor.RunAsync((PageContext)context, this));
    }
}
