using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>Takes the attributes and does nothing: what Razor charges for any tag helper.</summary>
[HtmlTargetElement("button", Attributes = "idle-page")]
public sealed class IdleTagHelper : TagHelper
{
    public string IdlePage { get; set; }

    public string IdlePageHandler { get; set; }

    [HtmlAttributeName(DictionaryAttributePrefix = "idle-route-")]
    public Dictionary<string, string> Values { get; } = [];

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; }
}
