using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace HtmxTagHelpers;

/// <summary>The tags that load the package's static web assets.</summary>
internal sealed class ClientTags(HttpContext http, string? nonce)
{
    private const string Root = "_content/HtmxTagHelpers/";

    public IHtmlContent Stylesheet() =>
        Tag("link", TagRenderMode.StartTag, ("rel", "stylesheet"), ("href", UrlOf("htmx-tag-helpers.css")));

    public IHtmlContent Script(string file) => Tag("script", TagRenderMode.Normal, ("src", UrlOf(file)));

    public IHtmlContent OwnScript(JsonObject settings) =>
        Tag(
            "script",
            TagRenderMode.Normal,
            ("src", UrlOf("htmx-tag-helpers.js")),
            ("data-settings", settings.ToJsonString())
        );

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
