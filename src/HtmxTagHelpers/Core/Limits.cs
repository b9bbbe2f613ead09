namespace HtmxTagHelpers;

/// <summary>The limits that docs/production.md states.</summary>
internal static class Limits
{
    public const int ValueDepth = 32;

    /// <summary>Far more than a server takes in one request, and few enough to stop an endless sequence at once.</summary>
    public const int SequenceItems = 100_000;

    /// <summary>For one element's values. A server takes no longer form value by default.</summary>
    public const int ValueCharacters = 4 * 1024 * 1024;

    /// <summary>More than fit into a request line. Routing's dictionary takes seconds for ten times as many.</summary>
    public const int RouteValues = 4096;

    public const int HeaderBytes = 16 * 1024;

    /// <summary>How much of a page or view is held back, so that updates can follow it.</summary>
    public const int HeldPageBytes = 32 * 1024 * 1024;

    /// <summary>How much of any other body is held back.</summary>
    public const int HeldBodyBytes = 1024 * 1024;

    // Browsers keep 4096 bytes of a cookie, and proxies often take only 8 KB of all request headers.
    public const int WaitingBytes = 4000;

    /// <summary>nginx answers 502 by default if a response's headers together take more.</summary>
    public const int ProxiedHeadersBytes = 4096;

    /// <summary>The share of that which toasts and state may take in headers. Longer ones go into the body.</summary>
    public const int ProxiedCommandBytes = 1500;

    /// <summary>The share for their cookie. A longer one is compressed.</summary>
    public const int ProxiedCookieBytes = 2500;

    public const int ToastCharacters = 400;

    public const int StateKeyCharacters = 64;

    // One value fits into the cookie in which it waits, and several into a URL.
    public const int StateValueBytes = 2000;
}
