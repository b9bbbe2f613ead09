using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers;

/// <summary>The one cookie in which toasts and changes of state wait for the next page: a JSON list of commands, in Base64.</summary>
internal static class WaitingToasts
{
    private const string Cookie = "htmx-toasts";

    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(1);

    // Base64 hides the text from HTML, so nothing needs escaping, which would take twice the room.
    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static bool AreIn(HttpRequest request) =>
        request.Headers.Cookie.ToString().Contains(Cookie + "=", StringComparison.Ordinal);

    /// <summary>A cookie policy can make every cookie HttpOnly. Then the server has to hand the toasts over.</summary>
    public static bool MayBeHidden(HttpContext http) => http.Feature<ITrackingConsentFeature>() is not null;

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

        ScriptCookie.Append(http, Cookie, Encode(waiting.Skip(dropped)), Lifetime);
    }

    public static List<string[]> Take(HttpContext http)
    {
        if (!AreIn(http.Request))
        {
            return [];
        }

        ScriptCookie.Append(http, Cookie, "", TimeSpan.Zero);
        return Read(http.Request);
    }

    /// <summary>Leaves the toasts.</summary>
    public static List<string[]> TakeState(HttpContext http)
    {
        var waiting = Read(http.Request);
        var changes = waiting.FindAll(StateChange.Is);
        if (waiting.RemoveAll(StateChange.Is) > 0)
        {
            ScriptCookie.Append(http, Cookie, Encode(waiting), waiting.Count > 0 ? Lifetime : TimeSpan.Zero);
        }

        return changes;
    }

    public static string Encode(IEnumerable<string[]> commands)
    {
        var json = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(json, Compact))
        {
            ResponseCommands.ToJson(commands).WriteTo(writer);
        }

        return Convert.ToBase64String(json.WrittenSpan);
    }

    private static List<string[]> Read(HttpRequest request)
    {
        if (request.Cookies[Cookie] is not { Length: > 0 and <= Limits.WaitingBytes } cookie)
        {
            return [];
        }

        try
        {
            return
            [
                .. JsonElement
                    .Parse(Convert.FromBase64String(cookie))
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
