using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>Script tags for the markup of a test.</summary>
internal static class Scripts
{
    public static IHtmlContent JQueryValidation { get; } =
        From(
            "/npm/jquery/dist/jquery.js",
            "/npm/jquery-validation/dist/jquery.validate.js",
            "/npm/jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js"
        );

    public static IHtmlContent AspnetValidation { get; } =
        From("/npm/aspnet-client-validation/dist/aspnet-validation.js");

    public static IHtmlContent From(params string[] urls) =>
        new HtmlString(string.Concat(urls.Select(url => $"<script src='{url}'></script>")));

    public static IHtmlContent Inline(string script) => new HtmlString($"<script>{script}</script>");

    /// <summary>htmx, or one of its extensions, as the package serves it.</summary>
    public static IHtmlContent Shipped(HtmxVersion version, string file = "htmx") =>
        From($"/_content/HtmxTagHelpers/lib/v{(int)version}/{file}.js");

    /// <summary>What htmx-scripts writes.</summary>
    public static IHtmlContent Ours(IHtmlHelper html, string nonce = null) =>
        html.PartialAsync("_Scripts", nonce).GetAwaiter().GetResult();

    /// <summary>Without AddHtmx() a page gets our script for htmx 2, which loads the other one once it has seen htmx 4.</summary>
    public static async Task HasScriptFor(this Tab tab, HtmxVersion version)
    {
        if (version == HtmxVersion.V4)
        {
            const string File = "performance.getEntriesByType('resource').find(({ name }) => name.includes('-v4.js'))";
            await tab.Until(File);
            await tab.Run($"import({File}.name).then(() => {{}})");
        }
    }

    public static T Pick<T>(this HtmxVersion version, T v2, T v4) => version == HtmxVersion.V2 ? v2 : v4;
}
