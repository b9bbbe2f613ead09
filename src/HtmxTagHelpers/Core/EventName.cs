using System.Buffers;
using System.Runtime.CompilerServices;

namespace HtmxTagHelpers;

internal static class EventName
{
    private static readonly SearchValues<char> Plain = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_:."
    );

    /// <summary>A name that is safe in an attribute's name and in htmx's trigger syntax.</summary>
    public static string Checked(
        string eventName,
        [CallerArgumentExpression(nameof(eventName))] string? parameter = null
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(eventName, parameter);
        return IsPlain(eventName)
            ? eventName
            : throw new ArgumentException(
                $"'{eventName}' is no single event name. Use ASCII letters, digits and the signs - _ : . only.",
                parameter
            );
    }

    public static bool IsPlain(string eventName) => !eventName.AsSpan().ContainsAnyExcept(Plain);
}
