using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>
/// Htmx.Net compiles these attributes of the config tag as C#. Here they are text, unless they start with @.
/// </summary>
internal static class ConfigRule
{
    private static readonly Regex Expression = new($@"@\(?{MarkupScanner.Code}+\)?");
    private static readonly Regex Number = new(@"^-?[0-9]+(\.[0-9]+)?$");
    private static readonly Regex Word = new("^(true|false)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly HashSet<string> Numbers = Keys(
        "historyCacheSize defaultSwapDelay defaultSettleDelay timeout"
    );

    private static readonly HashSet<string> Switches = Keys(
        "historyEnabled refreshOnHistoryMiss includeIndicatorStyles selfRequestsOnly allowScriptTags allowEval "
            + "useTemplateFragments withCredentials defaultFocusScroll getCacheBusterParam globalViewTransitions "
            + "ignoreTitle scrollIntoViewOnBoost disableInheritance allowNestedOobSwaps historyRestoreAsHxRequest "
            + "reportValidityOfForms"
    );

    private static readonly HashSet<string> Collections = Keys(
        "attributesToSettle methodsThatUseUrlParams triggerSpecsCache responseHandling"
    );

    public static void Check(View view, Element element)
    {
        var isConfigTag = element.Tag == "meta" && element.Other("name")?.Raw == "htmx-config";
        if (!isConfigTag || element.OptsOut || element.Other("content") is not null)
        {
            return;
        }

        foreach (var attribute in element.OtherAttributes)
        {
            if (FixFor(attribute) is { } fix)
            {
                view.Warn(
                    Rule.ConfigCode,
                    attribute.ValueSpan,
                    $"{attribute.Written} reaches htmx as text, because C# in it is not run. {fix}"
                );
            }
        }
    }

    private static string? FixFor(HtmlAttribute attribute)
    {
        var isOneExpression = Expression.Match(attribute.Raw).Length == attribute.Raw.Length;
        if (isOneExpression || string.IsNullOrWhiteSpace(attribute.Raw))
        {
            return null;
        }

        // An expression among other text stands in as a digit.
        var text = (attribute.Literal ?? Expression.Replace(attribute.Raw, "1")).Trim();
        if (Numbers.Contains(attribute.Name) && !Number.IsMatch(text))
        {
            return "Write a number, or put the whole value into @( ).";
        }

        // HTML switches an attribute on by repeating its name.
        if (Switches.Contains(attribute.Name) && !Word.IsMatch(text) && text != attribute.Written)
        {
            return "Write true or false, or put the whole value into @( ).";
        }

        return Collections.Contains(attribute.Name) && !JsonRule.IsValid(text)
            ? "Write it as JSON, or move it to HtmxOptions.Client.Other."
            : null;
    }

    private static HashSet<string> Keys(string names) => new(names.Split(' '), StringComparer.OrdinalIgnoreCase);
}
