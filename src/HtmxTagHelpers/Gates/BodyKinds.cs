using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Net.Http.Headers;

namespace HtmxTagHelpers;

/// <summary>Tells what a response's body is, from its headers and from MVC's result.</summary>
internal static class BodyKinds
{
    public static bool HasType(this HttpResponse response, string start) =>
        response.ContentType?.StartsWith(start, StringComparison.OrdinalIgnoreCase) == true;

    public static bool CannotHaveBody(this HttpResponse response) =>
        response.StatusCode is StatusCodes.Status205ResetContent or StatusCodes.Status304NotModified
        || HttpMethods.IsHead(response.HttpContext.Request.Method);

    public static bool IsEncoded(this HttpResponse response) =>
        response.Headers.ContentEncoding is [not "identity", ..];

    /// <summary>Whether the app has said that it sends a file.</summary>
    public static bool IsFile(this HttpResponse response) =>
        ResultOf(response) is FileResult
        || response.Headers.ContainsKey(HeaderNames.ContentDisposition)
        || response.Headers.ContainsKey(HeaderNames.ContentRange);

    public static bool HasHeadersOfFile(this HttpResponse response) =>
        response.Headers.ContainsKey(HeaderNames.LastModified) || response.Headers.AcceptRanges == "bytes";

    /// <summary>Whether a result writes a view or a string.</summary>
    public static bool IsRenderedText(this HttpResponse response) =>
        response.HttpContext.Feature<PendingResponse>()?.AnswersWithFragment == true
        || ResultOf(response)
            is ViewResult
                or PartialViewResult
                or PageResult
                or ViewComponentResult
                or ContentResult
                or ObjectResult { Value: string };

    /// <summary>How much of this body may be held in memory.</summary>
    public static int Capacity(this HttpResponse response) =>
        response.HasType("text/html") || response.IsRenderedText() ? Limits.HeldPageBytes : Limits.HeldBodyBytes;

    private static IActionResult? ResultOf(HttpResponse response) =>
        response.HttpContext.Feature<ViewRenderer>()?.Result;
}
