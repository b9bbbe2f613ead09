using Keys = HtmxTagHelpers.HtmxRequestHeaders.Keys;

namespace HtmxTagHelpers;

internal enum RequestKind
{
    Page,
    Fragment,
    Boosted,
    History,
}

/// <summary>The library's own look at a request, which leaves <c>Vary</c> alone.</summary>
internal static class RequestKinds
{
    /// <summary>The headers that decide between a page and a fragment.</summary>
    public static readonly string[] Headers =
    [
        Keys.Request,
        Keys.Boosted,
        Keys.HistoryRestoreRequest,
        Keys.RequestType,
        Keys.Fragment,
    ];

    public static bool Has(this HttpRequest request, string flag) => request.Says(flag, "true");

    public static bool FromHtmx(this HttpRequest request) => request.Has(Keys.Request);

    public static RequestKind Kind(this HttpRequest request)
    {
        if (request.Has(Keys.HistoryRestoreRequest))
        {
            return RequestKind.History;
        }

        if (request.Has(Keys.Boosted))
        {
            return RequestKind.Boosted;
        }

        var wantsPart = request.FromHtmx() && !request.Says(Keys.RequestType, "full") && !request.WantsDialogsPage();
        return wantsPart ? RequestKind.Fragment : RequestKind.Page;
    }

    /// <summary>
    /// Whether htmx will act on HX-Redirect and its siblings. htmx 2 reads no headers when it restores history.
    /// </summary>
    public static bool ObeysHeaders(this HttpRequest request) =>
        request.FromHtmx() && request.Kind() != RequestKind.History;

    /// <summary>Whether htmx is taking the user to the request's URL.</summary>
    public static bool IsNavigation(this HttpRequest request) =>
        request.Kind() switch
        {
            RequestKind.History => true,
            RequestKind.Boosted => HttpMethods.IsGet(request.Method),
            _ => false,
        };

    public static string? LazyFragment(this HttpRequest request) =>
        request.FromHtmx() && request.Headers[Keys.Fragment] is [{ Length: > 0 } name, ..]
            ? Uri.UnescapeDataString(name)
            : null;

    private static bool Says(this HttpRequest request, string header, string word) =>
        request.Headers[header] is [var value, ..] && word.Equals(value, StringComparison.OrdinalIgnoreCase);
}
