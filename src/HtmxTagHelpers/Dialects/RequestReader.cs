using Keys = HtmxTagHelpers.HtmxRequestHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>Decodes request headers by the version that sent them, which need not be the configured one.</summary>
internal readonly record struct RequestReader(HtmxVersion Version)
{
    public static RequestReader For(IHeaderDictionary headers) =>
        new(headers.ContainsKey(Keys.Source) ? HtmxVersion.V4 : HtmxVersion.V2);

    public string? Target(IHeaderDictionary headers) =>
        Version == HtmxVersion.V4 ? IdIn(headers, Keys.Target) : NotEmpty(Text(headers, Keys.Target));

    public string? Trigger(IHeaderDictionary headers) =>
        Version == HtmxVersion.V4 ? IdIn(headers, Keys.Source) : NotEmpty(Text(headers, Keys.Trigger));

    // htmx 4 always encodes; htmx 2 only what is beyond Latin-1, and then says so.
    public string? Text(IHeaderDictionary headers, string name) =>
        headers[name] is not [{ } value, ..] ? null
        : Version == HtmxVersion.V4 || headers[name + Keys.EncodedSuffix] == "true" ? Uri.UnescapeDataString(value)
        : value;

    private static string? NotEmpty(string? text) => text is "" ? null : text;

    // The form is 'div#id', or 'div' without an id.
    private string? IdIn(IHeaderDictionary headers, string name) =>
        Text(headers, name)?.Split('#', 2) is [_, var id] ? NotEmpty(id) : null;
}
