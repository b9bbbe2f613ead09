using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>Makes an element a placeholder that a lazy fragment of the same page replaces.</summary>
[HtmlTargetElement("*", Attributes = LazyName)]
public sealed class HtmxLazyTagHelper : TagHelper
{
    private const string LazyName = "hx-lazy";

    /// <summary>Runs after <see cref="HtmxTagHelper"/>, whose values and headers it keeps.</summary>
    public override int Order => -900;

    /// <summary>The name of the <c>&lt;htmx-fragment lazy&gt;</c> to load. It loads at once, unless the element has an <c>hx-trigger</c>.</summary>
    [HtmlAttributeName(LazyName)]
    public string? Fragment { get; set; }

    /// <summary>Set by the framework.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        try
        {
            Write(new(ViewContext, output.Attributes, isForm: false));
        }
        catch (HtmxException error)
        {
            throw HtmxElement.InView(error, ViewContext, WrittenAttributes.Describe(context));
        }
    }

    private static string PageUrl(HttpRequest request)
    {
        // After a POST, the page is the one without that handler.
        var query = HttpMethods.IsGet(request.Method)
            ? request.QueryString
            : QueryString.Create(request.Query.Where(entry => !entry.Key.Equals("handler", StringComparison.OrdinalIgnoreCase)));
        return "/" + UriHelper.BuildRelative(request.PathBase, request.Path, query).TrimStart('/');
    }

    private void Write(HtmxElement element)
    {
        element.Context.App.RequireRegistration(LazyName);
        if (string.IsNullOrEmpty(Fragment))
        {
            throw new HtmxException("hx-lazy is empty. Give it the name of an <htmx-fragment lazy>.");
        }

        WrittenAttributes.Read(element);
        if (element.Verb != Verbs.None)
        {
            throw new HtmxException("hx-lazy makes its own request. Remove the verb and the route attributes.");
        }

        element.Context.Vary.Add(RequestKinds.Headers);
        element.SetVerb(Verbs.Get);
        element.SetUrl(PageUrl(ViewContext.HttpContext.Request));
        element.AddHeader(HtmxRequestHeaders.Keys.Fragment, Uri.EscapeDataString(Fragment));
        element.Write();

        // Stated, so that nothing is inherited that was meant for clicks.
        (string Name, string Value)[] defaults = [("hx-trigger", "load"), ("hx-target", "this"), ("hx-swap", "outerHTML"), ("hx-push-url", "false")];
        foreach (var (name, value) in defaults.Concat(element.Dialect.Uninherited("hx-select", "hx-confirm")))
        {
            element.Attributes.Set(name, element.Attributes.Get(name) ?? value);
        }
    }
}
