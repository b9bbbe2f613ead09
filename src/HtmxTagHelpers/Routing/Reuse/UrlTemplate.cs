using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.Routing.Template;

namespace HtmxTagHelpers;

/// <summary>
/// A URL from LinkGenerator with its varying values cut out. It takes only values that routing would put into the same
/// gaps.
/// </summary>
internal sealed class UrlTemplate(HttpContext http, ResolvedLink model, UrlTemplate.Gap[] gaps, bool isLowercased)
{
    /// <summary>Set where a transformer has written a part, because it may translate that.</summary>
    private (CultureInfo, CultureInfo)? Cultures { get; init; }

    private static (CultureInfo, CultureInfo) CurrentCultures =>
        (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);

    /// <summary>Null where the URL is not provably made of fixed parts and the values as they are.</summary>
    public static UrlTemplate? Cut(
        HttpContext http,
        EndpointCatalog catalog,
        Link link,
        LinkShape shape,
        ResolvedLink model,
        List<Destination>? compared
    )
    {
        string[] keys = [.. shape.VaryingKeys];
        var pathBase = http.Request.PathBase.ToUriComponent();
        if (pathBase.EndsWith('/') || SettledRoute.Find(http, catalog, link, keys) is not { } route)
        {
            return null;
        }

        // Other values might reach another of the endpoints, with other verbs.
        if (compared is not null && compared.Exists(other => other.Template != route.Pattern.RawText))
        {
            return null;
        }

        var gaps = new List<Gap>();
        foreach (var key in keys)
        {
            var parameter = route.Pattern.GetParameter(key);
            var start = parameter is null
                ? Urls.StartOfQueryValue(model.Url, UrlEncoder.Default.Encode(key))
                : StartInPath(model.Url, pathBase.Length, route.Pattern, parameter);
            if (start < 0)
            {
                return null;
            }

            var length = model.Url.AsSpan(start).IndexOfAny(parameter is null ? "&#" : "/?#");
            var end = length < 0 ? model.Url.Length : start + length;
            gaps.Add(new(key, start, end, parameter is not null, route.DefaultsOf(key), route.ConstraintsOf(key)));
        }

        // The model's own values must pass too, or routing has treated one of them specially.
        var template = new UrlTemplate(http, model, [.. gaps.OrderBy(gap => gap.Start)], route.IsLowercased)
        {
            Cultures = route.HasTransformer ? CurrentCultures : null,
        };
        return template.Fill(link.Values)?.Url == model.Url ? template : null;
    }

    public ResolvedLink? Fill(RouteValueDictionary values)
    {
        if (Cultures is { } cultures && cultures != CurrentCultures)
        {
            return null;
        }

        var url = new DefaultInterpolatedStringHandler(0, 0, null, stackalloc char[128]);
        var position = 0;
        foreach (var gap in gaps)
        {
            var value = (string)values[gap.Key]!;
            if (!Takes(gap, value, values))
            {
                url.Clear();
                return null;
            }

            url.AppendFormatted(model.Url.AsSpan(position..gap.Start));
            url.AppendLiteral(UrlEncoder.Default.Encode(value));
            position = gap.End;
        }

        url.AppendFormatted(model.Url.AsSpan(position));
        return model with { Url = url.ToStringAndClear() };
    }

    // Only for a parameter that has its segment to itself.
    private static int StartInPath(string url, int pathStart, RoutePattern pattern, RoutePatternParameterPart parameter)
    {
        var slash = pathStart;
        foreach (var segment in pattern.PathSegments)
        {
            if (slash < 0 || segment.Parts.Contains(parameter))
            {
                return slash >= 0 && segment.IsSimple && url.AsSpan(slash).StartsWith('/') ? slash + 1 : -1;
            }

            slash = slash < url.Length ? url.IndexOf('/', slash + 1) : -1;
        }

        return -1;
    }

    private bool Takes(Gap gap, string value, RouteValueDictionary values)
    {
        var spansSegments = gap.IsInPath && value.Contains('/');
        var changesCase = isLowercased && !value.Equals(value.ToLowerInvariant(), StringComparison.Ordinal);
        if (spansSegments || changesCase)
        {
            return false;
        }

        foreach (var fallback in gap.Defaults)
        {
            if (TemplateBinder.RoutePartsEqual(value, fallback))
            {
                return false;
            }
        }

        foreach (var constraint in gap.Constraints)
        {
            if (!constraint.Match(http, null, gap.Key, values, RouteDirection.UrlGeneration))
            {
                return false;
            }
        }

        return true;
    }

    internal sealed record Gap(
        string Key,
        int Start,
        int End,
        bool IsInPath,
        object[] Defaults,
        IRouteConstraint[] Constraints
    );
}
