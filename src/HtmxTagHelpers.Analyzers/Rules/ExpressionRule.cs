using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>C# values that Razor turns into text which htmx or model binding misreads.</summary>
internal static class ExpressionRule
{
    private static readonly Regex Expression = new($@"@\(?(?<code>{MarkupScanner.Code}+)\)?");

    public static void Check(View view, Element element, HtmlAttribute attribute)
    {
        var name = attribute.BaseName;
        var isInUrl =
            !attribute.HasDataPrefix
            && (
                name.StartsWith("hx-route-", StringComparison.Ordinal)
                || (name.StartsWith("hx-vals-", StringComparison.Ordinal) && element.Method is "GET" or "DELETE")
            );
        var isWord =
            name is "hx-boost" or "hx-push-url" or "hx-replace-url" or "hx-validate" or "hx-history" or "hx-swap-oob";
        var hasWords = name is "hx-swap" or "hx-vals" or "hx-headers" or "hx-request" or "hx-config";
        if (!isInUrl && !isWord && !hasWords)
        {
            return;
        }

        foreach (Match match in Expression.Matches(attribute.Raw))
        {
            var span = attribute.Part(match.Index, match.Length);
            ITypeSymbol? Type() => view.Generated.TypeAt(attribute.Part(match.Groups["code"].Index, 0).Start);
            if (isInUrl && Type() is { } type && FollowsCulture(type))
            {
                var typed = name.StartsWith("hx-route-", StringComparison.Ordinal)
                    ? "hx-all-route-data"
                    : "hx-all-vals";
                view.Warn(
                    Rule.Culture,
                    span,
                    $"Razor formats this {type.Name} in the current culture, but URLs are bound in the invariant one. Use {typed}=\"new {{ … }}\"."
                );
            }
            else if (
                (
                    (isWord && match.Length == attribute.Raw.Length)
                    || (hasWords && IsBareValue(attribute.Raw, match.Index))
                )
                && Type()?.SpecialType == SpecialType.System_Boolean
            )
            {
                view.Warn(
                    Rule.Boolean,
                    span,
                    $"{attribute.Written} needs the word true or false, and Razor writes a bool as neither. Use @(value ? \"true\" : \"false\"), or the typed helpers."
                );
            }
        }
    }

    // After a colon, and not inside a quoted text.
    private static bool IsBareValue(string raw, int index) =>
        raw.Substring(0, index) is var before
        && before.TrimEnd().EndsWith(":", StringComparison.Ordinal)
        && before.Count(sign => sign == '"') % 2 == 0
        && before.Count(sign => sign == '\'') % 2 == 0;

    private static bool FollowsCulture(ITypeSymbol type) =>
        type.ContainingNamespace is { Name: "System", ContainingNamespace.IsGlobalNamespace: true }
        && type.Name
            is "Decimal"
                or "Double"
                or "Single"
                or "Half"
                or "DateTime"
                or "DateTimeOffset"
                or "DateOnly"
                or "TimeOnly";
}
