namespace HtmxTagHelpers;

/// <summary>Warns of a response whose headers a proxy may refuse, after the handler has done its work.</summary>
internal sealed class LongHeaders
{
    /// <summary>Only a response with a header of this length is measured.</summary>
    private const int LongValue = 1000;

    /// <summary>The server adds the status line and a few headers of its own.</summary>
    private const int Margin = 500;

    private static readonly LongHeaders Mark = new();

    public static void Set(HttpResponse response, string name, string value)
    {
        response.Headers[name] = value;
        if (value.Length > LongValue)
        {
            response.HttpContext.SetFeature(Mark);
        }
    }

    public static void WarnIfNearLimit(HttpContext http)
    {
        if (http.Feature<LongHeaders>() is null)
        {
            return;
        }

        var lines = http
            .Response.Headers.Select(header =>
                (header.Key, Bytes: header.Value.Sum(value => $"{header.Key}: {value}\r\n".Length))
            )
            .ToList();
        if (lines.Sum(line => line.Bytes) is var total and > Limits.ProxiedHeadersBytes - Margin)
        {
            Log.LongHeaders(Log.For(http), total, lines.MaxBy(line => line.Bytes).Key);
        }
    }
}
