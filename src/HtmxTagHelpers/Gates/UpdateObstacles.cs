namespace HtmxTagHelpers;

/// <summary>Why a response cannot carry updates, in the words of the warning. Null means that it can.</summary>
internal static class UpdateObstacles
{
    private const string IsFile = "the response is a file";

    public static string? InHeaders(HttpResponse response)
    {
        // htmx ignores the body then, but our script takes its commands from it.
        var isUnread = response.Navigates() && !response.Headers.ContainsKey(ResponseCommands.BodyMarkHeader);
        return response.IsRedirect() || isUnread ? "the response is a redirect" : InBody(response);
    }

    public static string? InBody(HttpResponse response)
    {
        if (response.CannotHaveBody())
        {
            return "the response has no body";
        }

        if (response.IsFile() || response.HasHeadersOfFile())
        {
            return IsFile;
        }

        var isText = response.ContentType is null || response.HasType("text/html") || response.HasType("text/plain");
        return isText ? null : $"the response is {response.ContentType}";
    }

    /// <summary>Only an endpoint's first write shows these: later, middleware has added its own headers.</summary>
    public static string? InFirstWrite(HttpResponse response, FirstWrite write)
    {
        if (response.IsEncoded())
        {
            return "the handler has compressed the response";
        }

        if (write == FirstWrite.File)
        {
            return IsFile;
        }

        // Results.File and Results.Stream leave no other trace when the file has no name.
        var isRawBytes = write == FirstWrite.Stream && !response.IsRenderedText();
        if (isRawBytes && (response.ContentLength is not null || response.HasType("text/plain")))
        {
            return $"{IsFile}, or bytes that are written to Response.Body like one";
        }

        return response.ContentLength > response.Capacity() ? TooLarge(response) : null;
    }

    public static string TooLarge(HttpResponse response) =>
        $"the response is larger than {response.Capacity() / (1024 * 1024)} MB";
}
