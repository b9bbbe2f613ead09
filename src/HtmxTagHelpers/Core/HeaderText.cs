using System.Buffers;

namespace HtmxTagHelpers;

/// <summary>Headers carry ASCII only: Kestrel refuses anything else, in both directions.</summary>
internal static class HeaderText
{
    private static readonly SearchValues<char> NameLetters = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789!#$%&'*+-.^_`|~"
    );

    public static string RequestName(string name)
    {
        if (name.Length == 0 || name.AsSpan().ContainsAnyExcept(NameLetters))
        {
            throw new HtmxException($"'{name}' is no header name. Use letters, digits and hyphens.");
        }

        return name;
    }

    public static string RequestValue(string name, string value)
    {
        if (!IsPrintable(value))
        {
            throw new HtmxException(
                $"The value of the header '{name}' is not printable ASCII, so the request would fail. "
                    + "Send it as a value (hx-vals-*) instead."
            );
        }

        return value;
    }

    public static void Set(HttpResponse response, string name, string value)
    {
        RequireOpen(response, name);
        if (value.Length > Limits.HeaderBytes)
        {
            throw new HtmxException(
                $"{name} would be {value.Length} bytes long, and the limit is {Limits.HeaderBytes}. "
                    + "Send large data in the body, or an id that the page fetches it by."
            );
        }

        LongHeaders.Set(response, name, value);
    }

    public static void RequireOpen(HttpResponse response, string what)
    {
        if (response.HasStarted)
        {
            throw new HtmxException(
                $"{what} cannot be set, because the response has started. "
                    + "Set it before anything is written or flushed."
            );
        }
    }

    public static HtmxException TooLateForStream(string header) =>
        new(
            $"{header} cannot be part of a stream's message, because the headers have gone. "
                + "A message takes updates, removals, toasts, commands, events and a last redirect."
        );

    public static bool IsPrintable(string value) => !value.AsSpan().ContainsAnyExceptInRange(' ', '~');
}
