using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;

namespace HtmxTagHelpers;

/// <summary>Writes values into a query, as model binding reads them.</summary>
internal static class QueryValues
{
    public static string AddTo(string url, IEnumerable<KeyValuePair<string, object?>> values)
    {
        var query = new RouteValueDictionary();
        foreach (var (name, value) in values)
        {
            BindableValues.AddRouteValue(query, name, value);
        }

        return QueryHelpers.AddQueryString(
            url,
            query.Select(entry => KeyValuePair.Create(entry.Key, AsTexts(entry.Value)))
        );
    }

    private static StringValues AsTexts(object? value) => value is string[] list ? new(list) : new((string?)value);
}
