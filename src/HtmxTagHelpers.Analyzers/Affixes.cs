namespace HtmxTagHelpers.Analyzers;

/// <summary>The start and the end of a name, compared in no culture.</summary>
internal static class Affixes
{
    public static bool HasPrefix(this string text, string prefix) => text.StartsWith(prefix, StringComparison.Ordinal);

    public static bool HasSuffix(this string text, string suffix) => text.EndsWith(suffix, StringComparison.Ordinal);

    public static string WithoutSuffix(
        this string text,
        string suffix,
        StringComparison comparison = StringComparison.Ordinal
    ) => text.EndsWith(suffix, comparison) ? text.Substring(0, text.Length - suffix.Length) : text;
}
