using HtmxTagHelpers.Testing;

namespace HtmxTagHelpers.Tests;

/// <summary>Gives the test client a page of the test site with the given markup.</summary>
internal static class Lab
{
    public const string Button = """<button id="go" hx-post="/guarded" hx-target="#out">x</button>""";

    public static HtmxTestClient Client(Site site, string html, Func<HttpContext, object> reply = null) =>
        new LabCase("", _ => LabCases.Literal(html), reply ?? (_ => "done")).ClientOn(site);

    public static Task<HtmxTestPage> Open(HtmxVersion version, string html, Func<HttpContext, object> reply = null) =>
        Client(Site.On(version), html, reply).OpenAsync("/Lab");
}
