using System.Diagnostics.CodeAnalysis;
using Keys = HtmxTagHelpers.HtmxRequestHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>Tells what htmx asks for. With <c>AddHtmx()</c>, each header that is read is added to the response's <c>Vary</c>.</summary>
public static class HtmxRequestExtensions
{
    /// <summary>Whether the request has <c>HX-Request</c>. To choose between a page and a fragment, use <see cref="WantsFragment"/>.</summary>
    public static bool IsHtmx(this HttpRequest request) => Read(request, Keys.Request);

    /// <summary>Whether the request has <c>HX-Request</c>, and if so its headers.</summary>
    public static bool IsHtmx(this HttpRequest request, [NotNullWhen(true)] out HtmxRequestHeaders? values) =>
        (values = request.IsHtmx() ? new(request) : null) is not null;

    /// <summary>Whether a boosted link or form sent the request.</summary>
    public static bool IsHtmxBoosted(this HttpRequest request) => Read(request, Keys.Boosted);

    /// <summary>Whether htmx sent the request, but not for a boosted link or form.</summary>
    public static bool IsHtmxNonBoosted(this HttpRequest request) => request.IsHtmx() & !request.IsHtmxBoosted();

    /// <summary>Whether htmx sent the request, but not for a boosted link or form, and if so its headers.</summary>
    public static bool IsHtmxNonBoosted(this HttpRequest request, [NotNullWhen(true)] out HtmxRequestHeaders? values) =>
        (values = request.IsHtmxNonBoosted() ? new(request) : null) is not null;

    /// <summary>Whether htmx is restoring a page after Back or Forward.</summary>
    public static bool IsHtmxHistoryRestoreRequest(this HttpRequest request) =>
        Read(request, Keys.HistoryRestoreRequest);

    /// <summary>The htmx headers. For another request, all are null or false.</summary>
    public static HtmxRequestHeaders GetHtmxHeaders(this HttpRequest request) => new(request);

    /// <summary>
    /// Whether to answer with a part of the page: htmx sent the request, and it is not boosted, a history restore,
    /// a lazy section's, or marked <c>full</c>. It adds what it looked at to <c>Vary</c>, whatever the answer.
    /// </summary>
    public static bool WantsFragment(this HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        VaryHeader.Add(request.HttpContext, RequestKinds.Headers);
        return request.Kind() == RequestKind.Fragment && request.LazyFragment() is null;
    }

    private static bool Read(HttpRequest request, string flag)
    {
        ArgumentNullException.ThrowIfNull(request);
        VaryHeader.NoteRead(request.HttpContext, flag);
        return request.Has(flag);
    }
}
