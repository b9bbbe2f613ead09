using System.Diagnostics.CodeAnalysis;
using Keys = HtmxTagHelpers.HtmxRequestHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>
/// Tells what htmx asks for. With <c>AddHtmx()</c>, each header that is read is added to the response's <c>Vary</c>.
/// For a null request, every answer is false.
/// </summary>
public static class HtmxRequestExtensions
{
    /// <summary>
    /// Whether the request has <c>HX-Request</c>. To choose between a page and a fragment, use
    /// <see cref="WantsFragment"/>.
    /// </summary>
    public static bool IsHtmx([NotNullWhen(true)] this HttpRequest? request) => Read(request, Keys.Request);

    /// <summary>Whether the request has <c>HX-Request</c>, and if so its headers.</summary>
    public static bool IsHtmx(
        [NotNullWhen(true)] this HttpRequest? request,
        [NotNullWhen(true)] out HtmxRequestHeaders? values
    )
    {
        values = request.IsHtmx() ? new(request) : null;
        return values is not null;
    }

    /// <summary>Whether a boosted link or form sent the request.</summary>
    public static bool IsHtmxBoosted([NotNullWhen(true)] this HttpRequest? request) => Read(request, Keys.Boosted);

    /// <summary>Whether htmx sent the request, but not for a boosted link or form.</summary>
    public static bool IsHtmxNonBoosted([NotNullWhen(true)] this HttpRequest? request)
    {
        // Both are read whatever the first says, so that both are in Vary.
        var isHtmx = request.IsHtmx();
        var isBoosted = request.IsHtmxBoosted();
        return isHtmx && !isBoosted;
    }

    /// <summary>Whether htmx sent the request, but not for a boosted link or form, and if so its headers.</summary>
    public static bool IsHtmxNonBoosted(
        [NotNullWhen(true)] this HttpRequest? request,
        [NotNullWhen(true)] out HtmxRequestHeaders? values
    )
    {
        values = request.IsHtmxNonBoosted() ? new(request) : null;
        return values is not null;
    }

    /// <summary>Whether htmx is restoring a page after Back or Forward.</summary>
    public static bool IsHtmxHistoryRestoreRequest([NotNullWhen(true)] this HttpRequest? request) =>
        Read(request, Keys.HistoryRestoreRequest);

    /// <summary>Whether the request opens a dialog by <c>hx-dialog</c>, or comes from within one.</summary>
    public static bool IsInDialog([NotNullWhen(true)] this HttpRequest? request)
    {
        if (request?.Headers is null)
        {
            return false;
        }

        VaryHeader.NoteRead(request.HttpContext, DialogRequest.Header);
        return request.FromDialog();
    }

    /// <summary>The htmx headers. For another request, all are null or false.</summary>
    public static HtmxRequestHeaders GetHtmxHeaders(this HttpRequest request) => new(request);

    /// <summary>
    /// Whether to answer with a part of the page: htmx sent the request, and it is not boosted, a history restore,
    /// a lazy section's, for a dialog's whole page, or marked <c>full</c>. It adds what it looked at to <c>Vary</c>, whatever the answer.
    /// </summary>
    public static bool WantsFragment([NotNullWhen(true)] this HttpRequest? request)
    {
        if (request?.Headers is null)
        {
            return false;
        }

        VaryHeader.Add(request.HttpContext, RequestKinds.Headers);
        return request.Kind() == RequestKind.Fragment && request.LazyFragment() is null;
    }

    private static bool Read([NotNullWhen(true)] HttpRequest? request, string flag)
    {
        if (request?.Headers is null)
        {
            return false;
        }

        VaryHeader.NoteRead(request.HttpContext, flag);
        return request.Has(flag);
    }
}
