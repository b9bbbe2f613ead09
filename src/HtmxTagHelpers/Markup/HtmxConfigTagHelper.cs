using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>
/// Keeps a config tag in Htmx.Net's form working: its attributes become keys of <c>htmx.config</c>.
/// New layouts use <c>&lt;htmx-scripts /&gt;</c> and <see cref="HtmxOptions.Client"/>.
/// </summary>
[HtmlTargetElement("meta", Attributes = "[name=htmx-config]", TagStructure = TagStructure.WithoutEndTag)]
public sealed class HtmxConfigTagHelper : TagHelper
{
    /// <summary>Set by the framework.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        if (output.Attributes.ContainsName("content"))
        {
            return;
        }

        var config = new JsonObject();
        foreach (var attribute in output.Attributes.Where(attribute => attribute.Name != "name").ToList())
        {
            output.Attributes.Remove(attribute);

            // Razor writes a true value as the attribute's own name.
            var text = AttributeWriter.TextOf(attribute.Value);
            if (
                text.StartsWith("System.", StringComparison.Ordinal)
                || text.StartsWith("new", StringComparison.Ordinal) && text.Contains('{')
            )
            {
                throw new HtmxException(
                    $"{attribute.Name} is a C# list or object. "
                        + "Write it as JSON, or move it to HtmxOptions.Client.Other."
                ).InView(ViewContext, "<meta name=\"htmx-config\">");
            }

            config[attribute.Name] =
                text.Length == 0 || text == attribute.Name ? true : HtmxConfiguration.FromText(text);
        }

        // The script supplies the token.
        config.Remove("includeAspNetAntiforgeryToken");
        output.Attributes.Add("content", config.ToJsonString());
    }
}
