using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>C# values that Razor turns into text which htmx or model binding misreads.</summary>
internal static class ExpressionRule
{
    private static readonly Regex Expression = new($@"@\(?(?<code>{MarkupScanner.Code}+)\)?");

    private static readonly HashSet<string> TakeOneWord =
    [
        "hx-boost",
        "hx-push-url",
        "hx-replace-url",
        "hx-validate",
        "hx-history",
        "hx-swap-oob",
    ];

    private static readonly HashSet<string> TakePairs = ["hx-swap", "hx-vals", "hx-headers", "hx-request", "hx-config"];

    private static readonly HashSet<string> CultureTypes =
    [
        "Decimal",
        "Double",
        "Single",
        "Half",
        "DateTime",
        "DateTimeOffset",
        "DateOnly",
        "TimeOnly",
    ];

    public static void Check(View view, Element element, HtmlAttribute attribute)
    {
        var isInUrl = IsInUrl(element, attribute);
        foreach (Match expression in Expression.Matches(attribute.Raw))
        {
            if (isInUrl || attribute.Name.HasPrefix("hx-vals-"))
            {
                CheckTypedId(view, attribute, expression);
            }

            if (isInUrl)
            {
                CheckCulture(view, attribute, expression);
            }
            else if (StandsForWord(attribute, expression))
            {
                CheckBoolean(view, attribute, expression);
            }
        }
    }

    // Razor makes text of the value before our tag helper can see its type.
    private static void CheckTypedId(View view, HtmlAttribute attribute, Match expression)
    {
        if (
            TypeOf(view, attribute, expression) is not INamedTypeSymbol { IsAbstract: false } type
            || !type.IsInSource()
        )
        {
            return;
        }

        var own = type.AndBases().TakeWhile(part => part.SpecialType == SpecialType.None).ToList();
        var isParsed = type.Implements("IParsable") || own.Exists(part => part.GetMembers("TryParse").Any());
        if (isParsed && own.SelectMany(part => part.GetMembers("ToString")).All(method => method.IsImplicitlyDeclared))
        {
            view.Warn(
                Rule.Value,
                attribute.Part(expression),
                $"A {type.Name} is read by its TryParse, but has no text of its own. Give it a ToString() whose text that reads."
            );
        }
    }

    private static void CheckCulture(View view, HtmlAttribute attribute, Match expression)
    {
        if (TypeOf(view, attribute, expression) is { } type && FollowsCulture(type))
        {
            var typed = attribute.Name.HasPrefix("hx-route-") ? "hx-all-route-data" : "hx-all-vals";
            view.Warn(
                Rule.Culture,
                attribute.Part(expression),
                $"Razor formats this {type.Name} in the current culture, but URLs are bound in the invariant one. "
                    + $"Use {typed}=\"new {{ … }}\"."
            );
        }
    }

    private static void CheckBoolean(View view, HtmlAttribute attribute, Match expression)
    {
        if (TypeOf(view, attribute, expression)?.SpecialType == SpecialType.System_Boolean)
        {
            view.Warn(
                Rule.Boolean,
                attribute.Part(expression),
                $"{attribute.Written} needs the word true or false, and Razor writes a bool as neither. "
                    + "Use @(value ? \"true\" : \"false\"), or the typed helpers."
            );
        }
    }

    private static ITypeSymbol? TypeOf(View view, HtmlAttribute attribute, Match expression) =>
        view.Generated.TypeAt(attribute.Part(expression.Groups["code"]).Start);

    private static bool IsInUrl(Element element, HtmlAttribute attribute)
    {
        var isQueryValue = attribute.Name.HasPrefix("hx-vals-") && element.Method is "GET" or "DELETE";
        return !attribute.HasDataPrefix && (isQueryValue || attribute.Name.HasPrefix("hx-route-"));
    }

    private static bool StandsForWord(HtmlAttribute attribute, Match expression)
    {
        if (TakeOneWord.Contains(attribute.BaseName))
        {
            return expression.Length == attribute.Raw.Length;
        }

        if (!TakePairs.Contains(attribute.BaseName))
        {
            return false;
        }

        var before = attribute.Raw.Substring(0, expression.Index);
        bool LeavesOpen(char quote) => before.Count(sign => sign == quote) % 2 == 1;
        return before.TrimEnd().HasSuffix(":") && !LeavesOpen('"') && !LeavesOpen('\'');
    }

    private static bool FollowsCulture(ITypeSymbol type) =>
        type.ContainingNamespace is { Name: "System", ContainingNamespace.IsGlobalNamespace: true }
        && CultureTypes.Contains(type.Name);
}
