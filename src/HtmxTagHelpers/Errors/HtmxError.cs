namespace HtmxTagHelpers;

/// <summary>The model of the partial view that <see cref="HtmxErrorOptions.Partial"/> names.</summary>
public sealed class HtmxError
{
    internal HtmxError(int statusCode, string traceId, Exception? exception)
    {
        StatusCode = statusCode;
        TraceId = traceId;
        Exception = exception;
    }

    /// <summary>The response's status.</summary>
    public int StatusCode { get; }

    /// <summary>The id under which the request is logged and traced.</summary>
    public string TraceId { get; }

    /// <summary>The unhandled exception, in Development only.</summary>
    public Exception? Exception { get; }
}
