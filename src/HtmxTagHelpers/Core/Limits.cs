namespace HtmxTagHelpers;

/// <summary>The limits that docs/production.md states.</summary>
internal static class Limits
{
    public const int ValueDepth = 32;
    public const int HeaderBytes = 16 * 1024;

    /// <summary>How much of a page or view is held back, so that updates can follow it.</summary>
    public const int HeldPageBytes = 32 * 1024 * 1024;

    /// <summary>How much of any other body is held back.</summary>
    public const int HeldBodyBytes = 1024 * 1024;

    // A toast can travel in a cookie, which holds 4096 bytes; one character takes up to nine.
    public const int ToastCharacters = 400;
}
