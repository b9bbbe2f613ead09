namespace HtmxTagHelpers;

/// <summary>htmx's response headers, which users know as <c>HtmxResponseHeaders.Keys</c>.</summary>
internal static class HxHeader
{
    public const string Location = "HX-Location";
    public const string PushUrl = "HX-Push-Url";
    public const string Redirect = "HX-Redirect";
    public const string Refresh = "HX-Refresh";
    public const string ReplaceUrl = "HX-Replace-Url";
    public const string Reswap = "HX-Reswap";
    public const string Retarget = "HX-Retarget";
    public const string Reselect = "HX-Reselect";
    public const string Trigger = "HX-Trigger";
    public const string TriggerAfterSettle = "HX-Trigger-After-Settle";
    public const string TriggerAfterSwap = "HX-Trigger-After-Swap";

    /// <summary>Ours: a redirect to an anchor loads its page, also if that is the one shown.</summary>
    public const string Load = "HX-Load";

    /// <summary>Ours: the body is plain text, but for this many characters of updates at its end.</summary>
    public const string HtmlTail = "HX-Html-Tail";

    /// <summary>On a refusal: the element was rendered for another user than the one who is signed in.</summary>
    public const string OtherUser = "HX-Other-User";

    public static readonly string[] Navigation = [Redirect, Location, Refresh];

    public static bool IsRedirect(this HttpResponse response) => response.StatusCode is 301 or 302 or 303 or 307 or 308;

    public static bool Navigates(this HttpResponse response) => Navigation.Any(response.Headers.ContainsKey);

    public static bool LeavesPage(this HttpResponse response) =>
        response.Headers.ContainsKey(Redirect) || response.Headers.ContainsKey(Refresh);
}
