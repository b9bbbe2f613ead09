namespace HtmxTagHelpers;

/// <summary>The limits that docs/production.md states.</summary>
internal static class Limits
{
    public const int ValueDepth = 32;
    public const int HeaderBytes = 16 * 1024;

    // A toast can travel in a cookie, which holds 4096 bytes; one character takes up to nine.
    public const int ToastCharacters = 400;
}
