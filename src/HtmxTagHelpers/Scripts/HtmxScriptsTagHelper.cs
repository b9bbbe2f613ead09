using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>Loads htmx, its settings and extensions, and the library's script and stylesheet. It belongs in <c>head</c>.</summary>
[HtmlTargetElement("htmx-scripts", TagStructure = TagStructure.NormalOrSelfClosing)]
public sealed class HtmxScriptsTagHelper : TagHelper
{
    /// <summary>The nonce of the page's content security policy, if it has one.</summary>
    public string? Nonce { get; set; }

    /// <summary>Set by the framework.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var http = ViewContext.HttpContext;
        var app = HtmxApp.Of(http);
        var (options, dialect) = (app.Options, app.Dialect);
        var tags = new ClientTags(http, Nonce);

        output.TagName = null;
        output.Content.SetHtmlContent(app.ConfigTag);
        output.Content.AppendHtml(tags.Stylesheet());
        foreach (var file in options.IncludeHtmx ? dialect.ScriptFiles(options.Extensions) : [])
        {
            output.Content.AppendHtml(tags.Script(file));
        }

        output.Content.AppendHtml(tags.OwnScript(ScriptSettings.For(http), RequestMistakes.Of(http)));
    }
}
