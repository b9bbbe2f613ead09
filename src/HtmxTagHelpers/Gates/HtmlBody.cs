using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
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
        return WriteAsync(response, response.Body, ReadOnlyMemory<byte>.Empty, TableParts.WithTableTagFirst(html));
    }

    /// <summary>Whether our script shows this body as text. Without a type, nothing is HTML.</summary>
    public static bool IsPlainError(HttpResponse response) =>
        response.StatusCode >= StatusCodes.Status400BadRequest && !response.HasType("text/html");

    /// <summary>Makes one body of plain text and HTML, in which the text stays text.</summary>
    public static Task WriteAfterTextAsync(HttpResponse response, Stream body, ReadOnlyMemory<byte> text, string html)
    {
        var encoded = HtmlEncoder.Default.Encode(EncodingOf(response).GetString(text.Span));
        response.ContentType = ContentType;
        return WriteAsync(response, body, ReadOnlyMemory<byte>.Empty, encoded + html);
    }

    /// <summary>Writes bytes as they are, and then HTML in the response's encoding.</summary>
    public static async Task WriteAsync(HttpResponse response, Stream body, ReadOnlyMemory<byte> start, string html)
    {
        if (!response.HasType("text/html") && (response.ContentType is not null || !start.IsEmpty))
        {
            response.Headers[HxHeader.HtmlTail] = html.Length.ToString(CultureInfo.InvariantCulture);
        }

        response.ContentType ??= start.IsEmpty ? ContentType : "text/plain; charset=utf-8";
        var end = EncodingOf(response).GetBytes(html);
        response.ContentLength = start.Length + end.Length;
        if (!start.IsEmpty)
        {
            await body.WriteAsync(start);
        }

        await body.WriteAsync(end);
    }

    private static Encoding EncodingOf(HttpResponse response) =>
        MediaType.GetEncoding(response.ContentType ?? ContentType) ?? Encoding.UTF8;
}
