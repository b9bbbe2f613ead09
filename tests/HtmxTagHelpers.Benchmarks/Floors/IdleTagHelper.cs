using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>Takes the attributes and does nothing: what Razor charges for any tag helper.</summary>
[HtmlTargetElement("button", Attributes = "idle-page")]
public sealed class IdleTagHelper : TagHelper
{
    // One for all elements, so that no cost of ours counts as Razor's. The benchmark sends one request at a time.
    private static readonly Dictionary<string, string> Discarded = [];

    public string IdlePage { get; set; }

    public string IdlePageHandler { get; set; }

    [HtmlAttributeName(DictionaryAttributePrefix = "idle-route-")]
    public IDictionary<string, string> RouteValues => Discarded;

    [HtmlAttributeName(DictionaryAttributePrefix = "idle-vals-")]
    public IDictionary<string, string> Values => Discarded;

    [HtmlAttributeName(DictionaryAttributePrefix = "idle-headers-")]
    public IDictionary<string, string> Headers => Discarded;

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; }
}
