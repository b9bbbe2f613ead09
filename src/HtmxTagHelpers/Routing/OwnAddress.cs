using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.WebUtilities;

namespace HtmxTagHelpers;

/// <summary>The address of this request, as a form without an action or a reload would ask for it.</summary>
internal static partial class OwnAddress
{
    /// <summary>With one slash, since a browser reads <c>//host</c> as another origin.</summary>
    public static string PathOf(HttpRequest request) =>
        "/"
        + UriHelper
            .BuildRelative(request.PathBase, new PathString(DecodedPercent().Replace(request.Path.Value ?? "", "%25")))
            .TrimStart('/');

    public static string QueryOf(HttpRequest request, IEnumerable<string> leftOut)
    {
        var query = new QueryBuilder();
        var names = KeptQuery.PassingKeys.Concat(leftOut).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var pair in new QueryStringEnumerable(request.QueryString.Value))
        {
            if (!KeptQuery.BelongsTo(names, pair.DecodeName().Span))
            {
                query.Add(pair.DecodeName().ToString(), pair.DecodeValue().ToString());
            }
        }

        return query.ToString();
    }

    /// <summary>The server has decoded all of a path but %2F. PathString would take the %20 of a%2520b for encoded.</summary>
    [GeneratedRegex("%(?!2[fF])")]
    private static partial Regex DecodedPercent();
}
