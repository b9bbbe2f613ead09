using System.Globalization;
using Microsoft.AspNetCore.Html;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>An HTML helper that is told the URL's fixed parts, and checks nothing.</summary>
public static class KnownParts
{
    public static IHtmlContent Attributes(int id, string target) =>
        new HtmlString(
            string.Create(CultureInfo.InvariantCulture, $"hx-get=\"/Row/{id}?handler=Edit\" hx-target=\"{target}\"")
        );
}
