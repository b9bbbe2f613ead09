using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>Asks LinkGenerator for each element, and checks nothing.</summary>
[HtmlTargetElement("button", Attributes = "link-page")]
public sealed class GeneratorTagHelper(LinkGenerator links) : TagHelper
{
    public string LinkPage { get; set; }

    public string LinkPageHandler { get; set; }

    [HtmlAttributeName(DictionaryAttributePrefix = "link-route-")]
    public Dictionary<string, string> Values { get; } = [];

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; }

    public override void Process(TagHelperContext context, TagHelperOutput output) =>
        output.Attributes.SetAttribute(
            "hx-get",
            links.GetPathByPage(ViewContext.HttpContext, LinkPage, LinkPageHandler, Values)
        );
}
