using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.WebUtilities;

namespace HtmxTagHelpers;

/// <summary>The address of this request, as a form without an action or a reload would ask for it.</summary>
internal static class OwnAddress
{
    /// <summary>With one slash, since a browser reads <c>//host</c> as another origin.</summary>
    public static string PathOf(HttpRequest request) =>
        "/" + UriHelper.BuildRelative(request.PathBase, request.Path).TrimStart('/');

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
}
