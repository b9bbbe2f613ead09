namespace HtmxTagHelpers;

/// <summary>Decodes request headers by the version that sent them, which need not be the configured one.</summary>
internal readonly record struct RequestReader(HtmxVersion Version)
{
    public const string SourceHeader = "HX-Source";
    public const string TargetHeader = "HX-Target";
    public const string TriggerHeader = "HX-Trigger";
    public const string EncodedSuffix = "-URI-AutoEncoded";

    public static RequestReader For(IHeaderDictionary headers) =>
        new(headers.ContainsKey(SourceHeader) ? HtmxVersion.V4 : HtmxVersion.V2);

    public string? Target(IHeaderDictionary headers) =>
        Version == HtmxVersion.V4 ? IdIn(headers, TargetHeader) : NotEmpty(Text(headers, TargetHeader));

    public string? Trigger(IHeaderDictionary headers) =>
        Version == HtmxVersion.V4 ? IdIn(headers, SourceHeader) : NotEmpty(Text(headers, TriggerHeader));

    public string? Text(IHeaderDictionary headers, string name)
    {
        if (headers[name] is not [{ } value, ..])
        {
            return null;
        }

        // htmx 4 always encodes; htmx 2 only what is beyond Latin-1, and then says so.
        var isEncoded = Version == HtmxVersion.V4 || headers[name + EncodedSuffix] == "true";
        return isEncoded ? Uri.UnescapeDataString(value) : value;
    }

    private static string? NotEmpty(string? text) => text is "" ? null : text;

    // The form is 'div#id', or 'div' without an id.
    private string? IdIn(IHeaderDictionary headers, string name) =>
        Text(headers, name)?.Split('#', 2) is [_, var id] ? NotEmpty(id) : null;
}
