namespace HtmxTagHelpers;

/// <summary>Our script marks each request from a dialog that <c>hx-dialog</c> has opened.</summary>
internal static class DialogRequest
{
    /// <summary>"page" where a browser would load a page, as for the link and a plain form; else "part".</summary>
    public const string Header = "HX-Dialog";

    public static bool FromDialog(this HttpRequest request) => request.Headers.ContainsKey(Header);

    public static bool WantsDialogsPage(this HttpRequest request) => request.Headers[Header] is ["page"];
}
