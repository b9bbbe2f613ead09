using System.Text;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.Net.Http.Headers;

namespace HtmxTagHelpers;

/// <summary>Runs an endpoint and adds the queued updates to its body. Nothing is sent until all have rendered.</summary>
internal static class UpdateAppender
{
    public const string Html = "text/html; charset=utf-8";

    public static async Task RunAsync(HttpContext http, RequestDelegate endpoint)
    {
        var pending = PendingResponse.Of(http);
        pending.RememberRequest();
        try
        {
            var body = await HeldBody.RunAsync(http, endpoint, () => HasUpdatesFor(pending));
            if (body.IsOpen && HasUpdatesFor(pending))
            {
                await AppendAsync(pending, body.Text(EncodingOf(http.Response)));
            }
            else if (!body.Bytes.IsEmpty)
            {
                await http.Response.Body.WriteAsync(body.Bytes, http.RequestAborted);
            }
        }
        catch (Exception error)
        {
            pending.Fail(error);
            throw;
        }
    }

    /// <summary>Writes the main content and then the updates.</summary>
    public static async Task AppendAsync(PendingResponse pending, string main)
    {
        var response = pending.Http.Response;
        var updates = await pending.Updates.RenderAsync();
        if (main.Length == 0 && (response.ContentType is null || response.StatusCode == StatusCodes.Status204NoContent))
        {
            response.SwapNothing();
        }
        else
        {
            main = UpdatePlace.MainBefore(main, updates);
        }

        await WriteAsync(response, main + updates);
    }

    /// <summary>Writes the body of one of our results, which no error fragment replaces.</summary>
    public static Task WriteFragmentAsync(PendingResponse pending, string html, int? statusCode)
    {
        var response = pending.Http.Response;
        response.StatusCode = statusCode ?? response.StatusCode;
        pending.AnswersWithFragment = true;
        return WriteAsync(response, html);
    }

    private static async Task WriteAsync(HttpResponse response, string html)
    {
        response.ContentType ??= Html;
        var bytes = EncodingOf(response).GetBytes(html);
        response.ContentLength = bytes.Length;
        await response.Body.WriteAsync(bytes, response.HttpContext.RequestAborted);
    }

    /// <summary>Why the response cannot carry updates; null if it can.</summary>
    public static string? Obstacle(HttpResponse response) =>
        response.IsRedirect() || response.Navigates() ? "the response is a redirect"
        : response.StatusCode is StatusCodes.Status205ResetContent or StatusCodes.Status304NotModified
        || HttpMethods.IsHead(response.HttpContext.Request.Method)
            ? "the response has no body"
        : response.Headers.ContainsKey(HeaderNames.ContentDisposition)
        || response.Headers.ContainsKey(HeaderNames.LastModified)
            ? "the response is a file"
        : response.Headers.ContainsKey(HeaderNames.ContentEncoding) ? "the handler has compressed the response"
        : response.ContentType is { } type
        && !type.StartsWith("text/html", StringComparison.OrdinalIgnoreCase)
        && !type.StartsWith("text/plain", StringComparison.OrdinalIgnoreCase)
            ? $"the response is {type}"
        : null;

    private static Encoding EncodingOf(HttpResponse response) =>
        MediaType.GetEncoding(response.ContentType ?? Html) ?? Encoding.UTF8;

    private static bool HasUpdatesFor(PendingResponse pending) =>
        pending.HasUpdates && Obstacle(pending.Http.Response) is null && pending.BodyWillBeReplaced?.Invoke() != true;
}
