using System.Text.Encodings.Web;
using System.Text.Json;

namespace HtmxTagHelpers.Testing;

/// <summary>The cookies in which toasts outlive a redirect: one for each tab, and one for any next page.</summary>
internal static class WaitingToasts
{
    private const string Cookie = "htmx-toasts";

    private static readonly JsonSerializerOptions Compact = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>None if they are compressed: the server hands those over.</summary>
    public static List<string[]> Read(Cookies cookies, Uri page, string? tab) =>
        cookies.Read(page, NameFor(tab)) is { Length: > 0 } text and not ['z', '.', ..]
            ? Decode(Uri.UnescapeDataString(text))
            : [];

    public static List<string[]> Decode(string base64) =>
        JsonSerializer.Deserialize<List<string[]>>(Convert.FromBase64String(base64))!;

    public static void KeepForAnyPage(Cookies cookies, Uri page, List<string[]> commands)
    {
        if (commands.Count > 0)
        {
            var json = JsonSerializer.SerializeToUtf8Bytes(Read(cookies, page, null).Concat(commands), Compact);
            cookies.Write(page, Cookie, Uri.EscapeDataString(Convert.ToBase64String(json)));
        }
    }

    public static List<string[]> Take(Cookies cookies, Uri page, string? tab)
    {
        var commands = Read(cookies, page, tab);
        if (commands.Count > 0)
        {
            cookies.Remove(page, NameFor(tab));
        }

        return commands;
    }

    private static string NameFor(string? tab) => tab is null ? Cookie : $"{Cookie}-{tab}";
}
