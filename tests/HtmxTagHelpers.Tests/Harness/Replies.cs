namespace HtmxTagHelpers.Tests;

internal static class Replies
{
    /// <summary>A handler that sets headers and answers with <paramref name="body"/>.</summary>
    public static Func<HttpContext, object> With(
        Action<HtmxResponseHeaders> headers,
        object body = null,
        int status = 200
    ) =>
        http =>
        {
            http.Response.StatusCode = status;
            http.Response.Htmx(headers);
            return body;
        };
}
