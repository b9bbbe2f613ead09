using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Hosting;

namespace HtmxTagHelpers;

/// <summary>The tags that load the package's static web assets.</summary>
internal sealed class ClientTags(HttpContext http, string? nonce)
{
    private const string Root = "_content/HtmxTagHelpers/";

    public IHtmlContent Stylesheet() =>
        Tag("link", TagRenderMode.StartTag, ("rel", "stylesheet"), ("href", UrlOf("htmx-tag-helpers.css")));

    public TagBuilder Script(string file) => Tag("script", TagRenderMode.Normal, ("src", UrlOf(file)));

    /// <summary>The script for the app's htmx version, and then the parts that only some options need.</summary>
    public IHtmlContent OwnScript(JsonObject settings, RequestMistakes? mistakes = null)
    {
        var app = HtmxApp.Of(http);
        var source = ("src", UrlOf(app.Dialect.OwnScriptFile));
        var tags = new HtmlContentBuilder();
        tags.AppendHtml(Tag("script", TagRenderMode.Normal, source, ("data-settings", settings.ToJsonString())));
        if (http.RequestServices.GetRequiredService<IHostEnvironment>().IsDevelopment())
        {
            var script = Script("htmx-tag-helpers-development.js");
            tags.AppendHtml(mistakes is null ? script : new PageLoadMistakes(script, mistakes));
        }

        foreach (var part in PartsFor(app.Options))
        {
            tags.AppendHtml(Script($"htmx-tag-helpers-{part}.js"));
        }

        return tags;
    }

    private static IEnumerable<string> PartsFor(HtmxOptions options)
    {
        if (options.Extensions.Contains(HtmxExtension.XPath))
        {
            yield return "xpath";
        }

        // Last, so that it sees what the others have decided.
        if (options.Safeguards.Enabled)
        {
            yield return "safeguards";
        }
    }

    private TagBuilder Tag(string name, TagRenderMode mode, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        var tag = new TagBuilder(name) { TagRenderMode = mode };
        foreach (var attribute in attributes)
        {
            tag.Attributes[attribute.Name] = attribute.Value;
        }

        if (!string.IsNullOrEmpty(nonce))
        {
            tag.Attributes["nonce"] = nonce;
        }

        return tag;
    }

    private string UrlOf(string file)
    {
        var (services, pathBase) = (http.RequestServices, http.Request.PathBase);
        return EndpointCatalog.Of(services).FingerprintedAssets.TryGetValue(Root + file, out var route)
            ? $"{pathBase.ToUriComponent()}/{route}"
            : pathBase.ToUriComponent()
                + services.GetRequiredService<IFileVersionProvider>().AddFileVersionToPath(default, $"/{Root}{file}");
    }
}
