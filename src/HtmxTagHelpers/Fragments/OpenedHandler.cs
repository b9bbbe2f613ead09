namespace HtmxTagHelpers;

/// <summary>
/// Marks the endpoint of a named page handler with [AllowAnonymous]. Its fragment is public, and the rest of its page
/// may not be.
/// </summary>
internal sealed class OpenedHandler
{
    public static bool Runs(HttpContext http) => http.GetEndpoint()?.Metadata.GetMetadata<OpenedHandler>() is not null;
}
