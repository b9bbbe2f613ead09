namespace HtmxTagHelpers.Analyzers;

/// <summary>Names, and their starts and ends, compared in no culture.</summary>
internal static class Affixes
{
    /// <summary>As routing and model binding compare names: in any case.</summary>
    public static bool IsSameAs(this string text, string? other) =>
        text.Equals(other, StringComparison.OrdinalIgnoreCase);

    public static bool HasPrefix(this string text, string prefix) => text.StartsWith(prefix, StringComparison.Ordinal);

    public static bool HasSuffix(this string text, string suffix) => text.EndsWith(suffix, StringComparison.Ordinal);

    public static string WithoutSuffix(
        this string text,
        string suffix,
        StringComparison comparison = StringComparison.Ordinal
    ) => text.EndsWith(suffix, comparison) ? text.Substring(0, text.Length - suffix.Length) : text;
}
