namespace HtmxTagHelpers;

/// <summary>Headers carry ASCII only: Kestrel refuses anything else, in both directions.</summary>
internal static class HeaderText
{
    public static string RequestName(string name) =>
        name.Length > 0 && name.All(letter => char.IsAsciiLetterOrDigit(letter) || "!#$%&'*+-.^_`|~".Contains(letter))
            ? name
            : throw new HtmxException($"'{name}' is no header name. Use letters, digits and hyphens.");

    public static string RequestValue(string name, string value) =>
        IsPrintable(value)
            ? value
            : throw new HtmxException(
                $"The value of the header '{name}' is not printable ASCII, so the request would fail. Send it as a value (hx-vals-*) instead."
            );

    public static void Set(HttpResponse response, string name, string value)
    {
        RequireOpen(response, name);
        response.Headers[name] =
            value.Length <= Limits.HeaderBytes
                ? value
                : throw new HtmxException(
                    $"{name} would be {value.Length} bytes long, and the limit is {Limits.HeaderBytes}. Send large data in the body, or an id that the page fetches it by."
                );
    }

    public static void RequireOpen(HttpResponse response, string what)
    {
        if (response.HasStarted)
        {
            throw new HtmxException(
                $"{what} cannot be set, because the response has started. Set it before anything is written or flushed."
            );
        }
    }

    public static bool IsPrintable(string value) => !value.AsSpan().ContainsAnyExceptInRange(' ', '~');
}
