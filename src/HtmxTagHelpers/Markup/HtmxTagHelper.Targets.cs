using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

// Each case is listed, because a rule for hx-* would make plain htmx a tag helper too.
[HtmlTargetElement("*", Attributes = "[hx-get='']")]
[HtmlTargetElement("*", Attributes = "[hx-post='']")]
[HtmlTargetElement("*", Attributes = "[hx-put='']")]
[HtmlTargetElement("*", Attributes = "[hx-patch='']")]
[HtmlTargetElement("*", Attributes = "[hx-delete='']")]
[HtmlTargetElement("*", Attributes = "[data-hx-get='']")]
[HtmlTargetElement("*", Attributes = "[data-hx-post='']")]
[HtmlTargetElement("*", Attributes = "[data-hx-put='']")]
[HtmlTargetElement("*", Attributes = "[data-hx-patch='']")]
[HtmlTargetElement("*", Attributes = "[data-hx-delete='']")]
[HtmlTargetElement("*", Attributes = ActionName + ",hx-get")]
[HtmlTargetElement("*", Attributes = ActionName + ",hx-post")]
[HtmlTargetElement("*", Attributes = ActionName + ",hx-put")]
[HtmlTargetElement("*", Attributes = ActionName + ",hx-patch")]
[HtmlTargetElement("*", Attributes = ActionName + ",hx-delete")]
[HtmlTargetElement("*", Attributes = ActionName + ",data-hx-get")]
[HtmlTargetElement("*", Attributes = ActionName + ",data-hx-post")]
[HtmlTargetElement("*", Attributes = ActionName + ",data-hx-put")]
[HtmlTargetElement("*", Attributes = ActionName + ",data-hx-patch")]
[HtmlTargetElement("*", Attributes = ActionName + ",data-hx-delete")]
[HtmlTargetElement("*", Attributes = PageName)]
[HtmlTargetElement("*", Attributes = PageHandlerName)]
[HtmlTargetElement("*", Attributes = ControllerName)]
[HtmlTargetElement("*", Attributes = AreaName)]
[HtmlTargetElement("*", Attributes = RouteName)]
[HtmlTargetElement("*", Attributes = RouteValuePrefix + "*")]
[HtmlTargetElement("*", Attributes = AllRouteDataName)]
[HtmlTargetElement("*", Attributes = FragmentName)]
[HtmlTargetElement("*", Attributes = HostName)]
[HtmlTargetElement("*", Attributes = ProtocolName)]
[HtmlTargetElement("*", Attributes = ValuePrefix + "*")]
[HtmlTargetElement("*", Attributes = AllValuesName)]
[HtmlTargetElement("*", Attributes = HeaderPrefix + "*")]
[HtmlTargetElement("*", Attributes = ResponseTargetsName)]
[HtmlTargetElement("*", Attributes = AttributesName)]
[HtmlTargetElement("*", Attributes = LazyName)]
[HtmlTargetElement("*", Attributes = WrittenAttributes.KeepQueryName)]
[HtmlTargetElement("*", Attributes = WrittenAttributes.StatusTargetPrefix + "*")]
[HtmlTargetElement("*", Attributes = "data-" + WrittenAttributes.StatusTargetPrefix + "*")]
// Without these, Razor demands <input … />.
[HtmlTargetElement("input", Attributes = "[hx-get='']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[hx-post='']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[hx-put='']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[hx-patch='']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[hx-delete='']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[data-hx-get='']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[data-hx-post='']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[data-hx-put='']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[data-hx-patch='']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[data-hx-delete='']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = PageName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = PageHandlerName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = ControllerName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = RouteName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = RouteValuePrefix + "*", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = AllRouteDataName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = ValuePrefix + "*", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = AllValuesName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = HeaderPrefix + "*", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = ResponseTargetsName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = AttributesName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = WrittenAttributes.KeepQueryName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement(
    "input",
    Attributes = WrittenAttributes.StatusTargetPrefix + "*",
    TagStructure = TagStructure.WithoutEndTag
)]
[HtmlTargetElement(
    "input",
    Attributes = "data-" + WrittenAttributes.StatusTargetPrefix + "*",
    TagStructure = TagStructure.WithoutEndTag
)]
public sealed partial class HtmxTagHelper;
