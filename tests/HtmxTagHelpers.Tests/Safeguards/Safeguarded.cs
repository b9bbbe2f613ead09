namespace HtmxTagHelpers.Tests;

/// <summary>The test site with the safeguards on.</summary>
internal static class Safeguarded
{
    public const string Switch = "Htmx:Safeguards:Enabled=true";

    public static Site On(HtmxVersion version, params string[] settings) =>
        Site.On(version, [Switch, "Site:ServeNodeModules=true", .. settings]);

    public static async Task<Tab> Lab(
        HtmxVersion version,
        string markup,
        Func<HttpContext, object> reply,
        params string[] settings
    )
    {
        var tab = await BusyLab(version, markup, reply, settings);
        await tab.Settle();
        return tab;
    }

    /// <summary>For a page that does not come to rest, since it polls or the test holds its first answers.</summary>
    public static Task<Tab> BusyLab(
        HtmxVersion version,
        string markup,
        Func<HttpContext, object> reply,
        params string[] settings
    ) => On(version, settings).Lab(html => $"{html.Raw(markup)}", reply);

    /// <summary>The site with the extension that morphs on htmx 2, and the attributes for a swap by it.</summary>
    public static (string Setting, string Attributes) Morph(HtmxVersion version) =>
        ("Htmx:Extensions:0=Morph", version.Pick("hx-swap=morph:outerHTML", "hx-swap=outerMorph"));

    public static string Field(this HttpContext http, string name) =>
        http.Request.HasFormContentType ? http.Request.Form[name] : http.Request.Query[name];

    public static string Rest(this HttpContext http) => (string)http.Request.RouteValues["rest"];

    public static string Status(this HttpContext http, int status, string body = "")
    {
        http.Response.StatusCode = status;
        return body;
    }

    public static Task HasValue(this Tab tab, string selector, string value) =>
        Expect(tab[selector]).ToHaveValueAsync(value);

    public static Task HasFocusOn(this Tab tab, string selector) => Expect(tab[selector]).ToBeFocusedAsync();

    /// <summary>Makes the element send a request as a publish would, which counts as the page's.</summary>
    public static Task Publish(this Tab tab, string selector) =>
        tab.Run($"document.querySelector('{selector}').dispatchEvent(new Event('htmx-publish'))");
}
