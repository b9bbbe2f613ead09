using Microsoft.AspNetCore.Connections;
using Keys = HtmxTagHelpers.HtmxResponseHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>Which responses get the error fragment. All others stay as the app wrote them.</summary>
internal static class ErrorRules
{
    public static bool IsReplaced(HttpResponse response, bool hasBody)
    {
        if (!IsError(response) || response.HttpContext.Feature<ErrorGate>() is not { IsOpen: false })
        {
            return false;
        }

        if (hasBody && response.ContentLength != 0)
        {
            return IsNotForUsers(response);
        }

        // A range that a file does not have is the file's answer.
        return response.Headers.ContentRange.Count == 0;
    }

    public static bool IsError(HttpResponse response) =>
        response.StatusCode >= StatusCodes.Status400BadRequest && !response.Navigates();

    public static bool IsErrorPage(HttpContext http) =>
        http.RunsErrorPage()
        || http.Feature<ErrorFragment>() is { ShowsExceptionPage: true } or { CarriesUpdates: true };

    /// <summary>Whether the client has gone, which is no error, and leaves nobody to answer.</summary>
    public static bool IsAbort(HttpContext http, Exception error) =>
        error switch
        {
            BadHttpRequestException => false,
            ConnectionResetException or ConnectionAbortedException => true,
            OperationCanceledException or IOException => http.RequestAborted.IsCancellationRequested,
            _ => false,
        };

    public static int StatusFor(Exception error) =>
        (error as BadHttpRequestException)?.StatusCode ?? StatusCodes.Status500InternalServerError;

    private static bool IsNotForUsers(HttpResponse response)
    {
        if (IsMeantForHtmx(response))
        {
            return false;
        }

        var isData = response.ContentType is not null && !response.HasType("text/") && !response.IsFile();
        return isData || IsErrorPage(response.HttpContext);
    }

    private static bool IsMeantForHtmx(HttpResponse response) =>
        response.HttpContext.Feature<PendingResponse>()?.AnswersWithFragment == true
        || (response.ContentType is not null && response.Headers.ContainsKey(Keys.Retarget));
}
