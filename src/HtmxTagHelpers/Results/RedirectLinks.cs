using System.Text.RegularExpressions;

namespace HtmxTagHelpers;

/// <summary>Makes a redirect's URL as a link's is made, and words the advice for C# in place of attributes.</summary>
internal static partial class RedirectLinks
{
    public static string UrlOf(HttpContext http, Link link, object? values, string method)
    {
        try
        {
            foreach (var (name, value) in values is null ? [] : BindableValues.Entries(values))
            {
                BindableValues.AddRouteValue(link.Values, name, value);
            }

            var resolved = new LinkResolver(http, HtmxApp.Of(http)).Resolve(link, Verbs.Get);
            return resolved.Fault is { } fault ? throw new HtmxException(fault) : resolved.Url;
        }
        catch (HtmxException error)
        {
            var advice = VerbAdvice().Replace(error.Message, "The browser follows a redirect by GET.");
            advice = RouteValue().Replace(advice, "the route value '$1'");
            advice = Area().Replace(advice, "the route value area = $1");
            advice = Argument().Replace(advice, "the $1 argument");
            throw new HtmxException($"HtmxResults.{method}: {advice}", error);
        }
    }

    [GeneratedRegex(@"Use hx-(post|put|patch|delete)[^.]*\.")]
    private static partial Regex VerbAdvice();

    [GeneratedRegex(@"hx-route-(\w+)")]
    private static partial Regex RouteValue();

    [GeneratedRegex(@"hx-area=(""[^""]*"")")]
    private static partial Regex Area();

    [GeneratedRegex(@"hx-(?:page-)?(handler|page|controller|action|route)\b")]
    private static partial Regex Argument();
}
