using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>A response, read to its end.</summary>
internal sealed partial class Response
{
    private Response(Uri url, HttpResponseMessage message, byte[] bytes)
    {
        Url = url;
        Status = (int)message.StatusCode;
        Headers = message
            .Headers.NonValidated.Concat(message.Content.Headers.NonValidated)
            .ToDictionary(header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        Text = Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF');
        Bytes = bytes;
        MediaType = message.Content.Headers.ContentType?.MediaType;
        Download = Attachment(message.Content.Headers.ContentDisposition);
        SentEvents = IsStream ? StreamEvent.AllIn(bytes) : [];
    }

    public Uri Url { get; }

    public int Status { get; }

    public Dictionary<string, string> Headers { get; }

    public byte[] Bytes { get; }

    public string Text { get; }

    public string? MediaType { get; }

    public HtmxFile? Download { get; set; }

    /// <summary>The toasts that this response, or a redirect before it, has left in their cookie.</summary>
    public List<string[]> WaitingCommands { get; set; } = [];

    /// <summary>The state and toasts that come ahead of the swap: in a header, or if they are long, in the body.</summary>
    public List<string[]> EarlyCommands =>
        [
            .. JsonSerializer.Deserialize<List<string[]>>(this["HX-State-Changes"] ?? "[]")!,
            .. CommandMark is { } mark && Text.Split(mark) is [_, var inBody, _] ? WaitingToasts.Decode(inBody) : [],
        ];

    public string? CommandMark => this["HX-Commands"];

    public bool IsStream => this[StreamEvent.Header] is not null;

    public List<StreamEvent> SentEvents { get; }

    /// <summary>A proxy or a time limit can end a stream as if nothing were wrong.</summary>
    public bool IsStreamCut => IsStream && !LeavesPage && !Streamed(StreamEvents.End).Any();

    public bool LeavesPage =>
        this["HX-Redirect"] is not null
        || this["HX-Refresh"] == "true"
        || SentEvents.Exists(sent => sent.Type is StreamEvents.Redirect or StreamEvents.Refresh);

    public bool IsHtml => MediaType?.ToLowerInvariant() is "text/html" or "application/xhtml+xml";

    /// <summary>HTML that shows the body. Plain text may end in updates, whose length a header gives.</summary>
    public string AsHtml
    {
        get
        {
            var tail = int.TryParse(this["HX-Html-Tail"], out var length) ? Math.Min(length, Text.Length) : 0;
            return IsHtml ? Text : Text[..^tail].Replace("&", "&amp;").Replace("<", "&lt;") + Text[^tail..];
        }
    }

    public bool IsDocument => IsHtml && DocumentStart().IsMatch(Text);

    public bool HasSideParts =>
        Text.Contains("<hx-partial", StringComparison.Ordinal)
        || Text.Contains("hx-swap-oob", StringComparison.Ordinal);

    public Uri? RedirectsTo =>
        Status is 301 or 302 or 303 or 307 or 308 && this["Location"] is { } location ? new(Url, location) : null;

    public string? this[string header] => Headers.GetValueOrDefault(header);

    /// <summary>Leaves the body unread.</summary>
    public static Response HeadOf(Uri url, HttpResponseMessage message) => new(url, message, []);

    public static async Task<Response> ReadAsync(Uri url, HttpResponseMessage message) =>
        new(url, message, await message.Content.ReadAsByteArrayAsync());

    /// <summary>The data of a stream's events of one type.</summary>
    public IEnumerable<string> Streamed(string type) =>
        SentEvents.Where(sent => sent.Type == type).Select(sent => sent.Data);

    public HtmxFile AsFile(string? name = null) =>
        new(name ?? Uri.UnescapeDataString(Url.Segments[^1]), Bytes, MediaType ?? "application/octet-stream");

    [GeneratedRegex(@"^\s*(<!--[^>]*>\s*)*<(!doctype|html)", RegexOptions.IgnoreCase)]
    private static partial Regex DocumentStart();

    private HtmxFile? Attachment(ContentDispositionHeaderValue? disposition) =>
        Status < 300 && string.Equals(disposition?.DispositionType, "attachment", StringComparison.OrdinalIgnoreCase)
            ? AsFile(disposition!.FileNameStar ?? disposition.FileName?.Trim('"'))
            : null;
}
