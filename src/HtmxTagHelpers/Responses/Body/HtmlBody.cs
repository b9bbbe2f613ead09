using System.Text;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace HtmxTagHelpers;

/// <summary>
/// Writes our own HTML. No write takes <c>RequestAborted</c>: a handler that has caught its timeout still answers.
/// </summary>
internal static class HtmlBody
{
    public const string ContentType = "text/html; charset=utf-8";

    /// <summary>Writes the body of one of our results, which no error fragment replaces.</summary>
    public static Task WriteFragmentAsync(HttpResponse response, string html)
    {
        PendingResponse.Of(response.HttpContext).AnswersWithFragment = true;
        return WriteAsync(response, response.Body, ReadOnlyMemory<byte>.Empty, html);
    }

    /// <summary>Writes bytes as they are, and then HTML in the response's encoding.</summary>
    public static async Task WriteAsync(HttpResponse response, Stream body, ReadOnlyMemory<byte> start, string html)
    {
        response.ContentType ??= ContentType;
        var end = (MediaType.GetEncoding(response.ContentType) ?? Encoding.UTF8).GetBytes(html);
        response.ContentLength = start.Length + end.Length;
        if (!start.IsEmpty)
        {
            await body.WriteAsync(start);
        }

        await body.WriteAsync(end);
    }
}
