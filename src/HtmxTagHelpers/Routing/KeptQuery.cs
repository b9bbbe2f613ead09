using System.Text;
using Microsoft.AspNetCore.WebUtilities;

namespace HtmxTagHelpers;

/// <summary>
/// Carries a request's query over into one element's URL, but for the keys that the element sets itself.
/// </summary>
/// <param name="keys">The keys to carry; all if there is none.</param>
internal sealed class KeptQuery(string[] keys)
{
    /// <summary>These serve one request only.</summary>
    public static readonly string[] PassingKeys = ["handler", "org.htmx.cache-buster"];

    // Keys ignore case, as in model binding.
    private readonly HashSet<string> _leftOut = new(PassingKeys, StringComparer.OrdinalIgnoreCase);

    private readonly HashSet<string>? _listed = keys is [] ? null : new(keys, StringComparer.OrdinalIgnoreCase);

    /// <summary>The keys that <see cref="AddTo"/> has carried over, escaped.</summary>
    public List<string> Carried { get; } = [];

    public void LeaveOut(IEnumerable<string> ownKeys) => _leftOut.UnionWith(ownKeys);

    public string AddTo(string url, QueryString requestQuery)
    {
        var (beforeFragment, fragment) = SplitAt(url, '#');
        var (path, ownQuery) = SplitAt(beforeFragment, '?');

        var query = new StringBuilder();
        foreach (var pair in new QueryStringEnumerable(ownQuery))
        {
            _leftOut.Add(pair.DecodeName().ToString());
            if (!pair.EncodedValue.IsEmpty)
            {
                Append(query, pair.EncodedName.Span, pair.EncodedValue.Span);
            }
        }

        foreach (var pair in new QueryStringEnumerable(requestQuery.Value))
        {
            // Encoded anew, because a client may have sent signs such as '#' or '"' as they are.
            var key = pair.DecodeName().Span;
            if (IsKept(key))
            {
                Carried.Add(Uri.EscapeDataString(key));
                Append(query, Carried[^1], Uri.EscapeDataString(pair.DecodeValue().Span));
            }
        }

        // With neither a path nor a query, the browser would fill in the query of its own address.
        var rest = path.Length == 0 && query.Length == 0 ? "?" : query.ToString();
        return path + rest + fragment;
    }

    private static (string Before, string From) SplitAt(string text, char sign)
    {
        var index = text.IndexOf(sign);
        return index < 0 ? (text, "") : (text[..index], text[index..]);
    }

    private static void Append(StringBuilder query, ReadOnlySpan<char> key, ReadOnlySpan<char> value) =>
        query.Append(query.Length == 0 ? '?' : '&').Append(key).Append('=').Append(value);

    /// <summary>
    /// Whether the key is among the names, or is a part of one: <c>ids[0]</c> and <c>filter.Name</c> are.
    /// </summary>
    public static bool BelongsTo(HashSet<string> names, ReadOnlySpan<char> key)
    {
        var lookup = names.GetAlternateLookup<ReadOnlySpan<char>>();
        while (!lookup.Contains(key))
        {
            var end = key.LastIndexOfAny('.', '[');
            if (end < 0)
            {
                return false;
            }

            key = key[..end];
        }

        return true;
    }

    private bool IsKept(ReadOnlySpan<char> key) =>
        (_listed is null || BelongsTo(_listed, key)) && !BelongsTo(_leftOut, key);
}
