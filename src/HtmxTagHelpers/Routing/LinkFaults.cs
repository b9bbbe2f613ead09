namespace HtmxTagHelpers;

/// <summary>Finds values with which a well-made URL reaches another handler than the one that its link names.</summary>
internal static class LinkFaults
{
    public static string? Of(ResolvedLink link, HttpContext http)
    {
        var path = PathOf(link.Url);
        if (path.StartsWith("//") || HasDotSegment(path))
        {
            return $"A browser reads the URL '{link.Url}' as another address, because a route value is '.' or '..', "
                + "or begins with '/'. Send that value in the query, or use an id in the path.";
        }

        if (link.Rivals is not { } rivals)
        {
            return null;
        }

        return rivals.Taker(http, PathWithinApp(link.Url, http), link.Verb) is { } taker
            ? $"The URL '{link.Url}' would reach the route '{taker.Template}', and not the link's target. "
                + "Send the value in the query, or give the two routes different paths."
            : null;
    }

    /// <summary>As the server will hand it to routing. Empty for a path with NUL, which the server refuses.</summary>
    public static PathString PathWithinApp(string url, HttpContext http)
    {
        var path = PathOf(url)[http.Request.PathBase.ToUriComponent().Length..];
        var isRouted = path.StartsWith('/') && !path.Contains("%00", StringComparison.Ordinal);
        return isRouted ? PathString.FromUriComponent(path.ToString()) : PathString.Empty;
    }

    private static ReadOnlySpan<char> PathOf(string url) =>
        url.AsSpan().IndexOfAny('?', '#') is >= 0 and var end ? url.AsSpan(0, end) : url;

    private static bool HasDotSegment(ReadOnlySpan<char> path) =>
        path.Contains("/.", StringComparison.Ordinal)
        && (
            path.EndsWith("/.")
            || path.EndsWith("/..")
            || path.Contains("/./", StringComparison.Ordinal)
            || path.Contains("/../", StringComparison.Ordinal)
        );
}
