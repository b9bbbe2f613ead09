using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HtmxTagHelpers.Analyzers;

/// <summary>Hands the calls of a view or a .cs file to the rules that read them.</summary>
internal static class CallRules
{
    public static void Check(Source source)
    {
        foreach (var invocation in source.Invocations.Where(MayMatter))
        {
            if (Call.Bind(invocation, source.Model) is not { } call)
            {
                continue;
            }

            CheckLink(source, call);
            FragmentRule.Check(source, call);
            PartialRule.Check(source, call);
            IdRule.Check(source, call);
        }
    }

    // Names such as Select, Any and Update are everywhere, and binding is what takes the time.
    private static bool MayMatter(InvocationExpressionSyntax invocation)
    {
        var name = Call.NameOf(invocation) ?? "";
        var arguments = invocation.ArgumentList.Arguments;
        if (IdRule.MethodNames.Contains(name))
        {
            return (PartialRule.MethodNames.Contains(name) && arguments.Count > 1)
                || arguments.Any(argument =>
                    argument.Expression is LiteralExpressionSyntax { Token.Value: string text } && text.Contains("#")
                );
        }

        return HelperLinks.MethodNames.Contains(name)
            || (
                arguments.Count > 0
                && (
                    name == "Fragment" || CallLinks.MethodNames.Contains(name) || PartialRule.MethodNames.Contains(name)
                )
            );
    }

    private static void CheckLink(Source source, Call call)
    {
        if (CallLinks.Of(source, call) is { } link)
        {
            TargetRule.Check(link);
        }
        else if (HelperLinks.Of(source, call) is var (helper, url))
        {
            if (url is null)
            {
                TargetRule.Check(helper);
            }
            else if (url.Text is { } text && WrittenPath.Parse(text, url.Span) is { } path)
            {
                PathRule.Check(helper, path);
            }
        }
    }
}
