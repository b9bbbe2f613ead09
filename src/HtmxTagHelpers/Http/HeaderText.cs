namespace HtmxTagHelpers;

/// <summary>Headers carry ASCII only: Kestrel refuses anything else, in both directions.</summary>
internal static class HeaderText
{
    public static string RequestName(string name) =>
        name.Length > 0 && name.All(letter => char.IsAsciiLetterOrDigit(letter) || "!#$%&'*+-.^_`|~".Contains(letter))
            ? name
            : throw new HtmxException($"'{name}' is no header name. Use letters, digits and hyphens.");

    public static string RequestValue(string name, string value) => IsPrintable(value)
        ? value
        : throw new HtmxException($"The value of the header '{name}' is not printable ASCII, so the request would fail. Send it as a value (hx-vals-*) instead.");

    public static bool IsPrintable(string value) => !value.AsSpan().ContainsAnyExceptInRange(' ', '~');
}
