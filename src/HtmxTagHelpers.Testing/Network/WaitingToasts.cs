using System.Text.Json;

namespace HtmxTagHelpers.Testing;

/// <summary>The cookie in which toasts outlive a redirect.</summary>
internal static class WaitingToasts
{
    private const string Cookie = "htmx-toasts";

    public static List<string[]> Read(Cookies cookies, Uri page) =>
        cookies.Read(page, Cookie) is { Length: > 0 } text ? Decode(Uri.UnescapeDataString(text)) : [];

    public static List<string[]> Decode(string base64) =>
        JsonSerializer.Deserialize<List<string[]>>(Convert.FromBase64String(base64))!;

    public static void Write(Cookies cookies, Uri page, string base64) =>
        cookies.Write(page, Cookie, Uri.EscapeDataString(base64));

    public static List<string[]> Take(Cookies cookies, Uri page)
    {
        var commands = Read(cookies, page);
        cookies.Remove(page, Cookie);
        return commands;
    }
}
