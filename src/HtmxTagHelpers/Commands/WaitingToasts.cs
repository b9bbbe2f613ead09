using System.Buffers;
using System.Buffers.Text;
using System.IO.Compression;
using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers;

/// <summary>
/// The cookie in which toasts and changes of state outlast a redirect: a JSON list of commands, in Base64. Our script's
/// requests have one for their tab. The plain name is for the next page that the browser loads.
/// </summary>
internal static class WaitingToasts
{
    private const string Cookie = "htmx-toasts";

    /// <summary>Starts a value that is compressed, which only the server reads. Base64 has no dot.</summary>
    private const string PackedMark = "z.";

    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(1);

    // Base64 hides the text from HTML, so nothing needs escaping, which would take twice the room.
    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static bool AreIn(HttpRequest request) =>
        request.Headers.Cookie.ToString().Contains(Cookie, StringComparison.Ordinal);

    /// <summary>A cookie policy can make every cookie HttpOnly. Then the server has to hand the toasts over.</summary>
    public static bool MayBeHidden(HttpContext http) => http.Feature<ITrackingConsentFeature>() is not null;

    /// <summary>Whether the server has to hand the request's cookie over, because the script cannot read it.</summary>
    public static bool NeedHandingOver(HttpContext http) =>
        MayBeHidden(http)
        || (AreIn(http.Request) && ValueIn(http.Request)?.StartsWith(PackedMark, StringComparison.Ordinal) == true);

    public static bool IsShort(IEnumerable<string[]> commands) =>
        Uri.EscapeDataString(Encode(commands)).Length <= Limits.ProxiedCookieBytes;

    public static bool Fit(IEnumerable<string[]> commands) =>
        Uri.EscapeDataString(Encode(commands)).Length <= Limits.WaitingBytes;

    /// <summary>Adds to what is unread. Where that would pass the limit, the oldest gives way.</summary>
    public static void Add(HttpContext http, List<string[]> commands)
    {
        List<string[]> waiting = [.. Read(http.Request), .. commands];
        var dropped = 0;
        while (!Fit(waiting.Skip(dropped)))
        {
            dropped++;
        }

        if (dropped > 0)
        {
            ToastLog.Dropped(Log.For(http), dropped, Limits.WaitingBytes);
        }

        Write(http, waiting[dropped..]);
    }

    public static List<string[]> Take(HttpContext http)
    {
        if (ValueIn(http.Request) is null)
        {
            return [];
        }

        Write(http, []);
        return Read(http.Request);
    }

    /// <summary>Leaves the toasts.</summary>
    public static List<string[]> TakeState(HttpContext http)
    {
        var waiting = Read(http.Request);
        var changes = waiting.FindAll(StateChange.Is);
        if (waiting.RemoveAll(StateChange.Is) > 0)
        {
            Write(http, waiting);
        }

        return changes;
    }

    public static string Encode(IEnumerable<string[]> commands) => Convert.ToBase64String(Json(commands).Span);

    private static string NameFor(HttpRequest request) =>
        ScriptHeader.TabOf(request) is { } tab ? $"{Cookie}-{tab}" : Cookie;

    private static string? ValueIn(HttpRequest request) =>
        IsRefresh(request) ? null : request.Cookies[NameFor(request)];

    /// <summary>Only one element of this page is going to be shown, so it neither takes toasts nor leaves any.</summary>
    private static bool IsRefresh(HttpRequest request) =>
        request.Headers.ContainsKey(HtmxRequestHeaders.Keys.Live) && !request.FromHtmx();

    private static void Write(HttpContext http, List<string[]> commands)
    {
        if (IsRefresh(http.Request))
        {
            return;
        }

        // A page of 1.1.0 names no tab, and reads its cookie itself.
        var request = http.Request;
        var mayPack = HtmxApp.Of(http).IsRegistered && (!request.FromHtmx() || ScriptHeader.TabOf(request) is not null);
        var value = mayPack && !IsShort(commands) ? Pack(commands) : Encode(commands);
        ScriptCookie.Append(
            http,
            NameFor(request),
            commands is [] ? "" : value,
            commands is [] ? TimeSpan.Zero : Lifetime
        );
    }

    private static ReadOnlyMemory<byte> Json(IEnumerable<string[]> commands)
    {
        var json = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(json, Compact))
        {
            ResponseCommands.ToJson(commands).WriteTo(writer);
        }

        return json.WrittenMemory;
    }

    private static string Pack(List<string[]> commands)
    {
        var json = Json(commands).Span;
        var packed = new byte[BrotliEncoder.GetMaxCompressedLength(json.Length)];
        BrotliEncoder.TryCompress(json, packed, out var length, quality: 5, window: 12);
        return PackedMark + Base64Url.EncodeToString(packed.AsSpan(0, length));
    }

    private static byte[] Decode(string cookie)
    {
        if (!cookie.StartsWith(PackedMark, StringComparison.Ordinal))
        {
            return Convert.FromBase64String(cookie);
        }

        var json = new byte[Limits.WaitingBytes];
        var packed = Base64Url.DecodeFromChars(cookie.AsSpan(PackedMark.Length));
        return BrotliDecoder.TryDecompress(packed, json, out var length) ? json[..length] : throw new FormatException();
    }

    public static List<string[]> Read(HttpRequest request)
    {
        if (ValueIn(request) is not { Length: > 0 and <= Limits.WaitingBytes } cookie)
        {
            return [];
        }

        try
        {
            return
            [
                .. JsonElement
                    .Parse(Decode(cookie))
                    .EnumerateArray()
                    .Select(command => command.EnumerateArray().Select(part => part.GetString() ?? "").ToArray())
                    .Where(ResponseCommands.CanWait),
            ];
        }
        catch (Exception error) when (error is FormatException or JsonException or InvalidOperationException)
        {
            // A client can send anything.
            return [];
        }
    }
}
