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

        // Razor leaves an attribute whose C# value is false out of the output, and notes it here as text.
        var config = new JsonObject();
        foreach (var attribute in context.AllAttributes.Where(attribute => attribute.Value is "False"))
        {
            config[attribute.Name] = false;
        }

        foreach (var attribute in output.Attributes.Where(attribute => attribute.Name != "name").ToList())
        {
            output.Attributes.Remove(attribute);
            config[attribute.Name] = ValueOf(attribute);
        }

        // The script supplies the token.
        config.Remove("includeAspNetAntiforgeryToken");
        output.Attributes.Add("content", config.ToJsonString());
    }

    private JsonNode? ValueOf(TagHelperAttribute attribute)
    {
        var text = AttributeWriter.TextOf(attribute.Value);
        var isTypeName = text.StartsWith("System.", StringComparison.Ordinal);
        var isInitializer = text.StartsWith("new", StringComparison.Ordinal) && text.Contains('{');
        if (isTypeName || isInitializer)
        {
            var error = new HtmxException(
                $"{attribute.Name} is a C# list or object. Write it as JSON, or move it to HtmxOptions.Client.Other."
            );
            throw error.InView(ViewContext, "<meta name=\"htmx-config\">");
        }

        // Razor writes a true value as the attribute's own name.
        return text.Length == 0 || text == attribute.Name ? true : HtmxConfiguration.FromText(text);
    }
}
