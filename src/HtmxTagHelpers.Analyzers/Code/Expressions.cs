using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HtmxTagHelpers.Analyzers;

internal static class Expressions
{
    /// <summary>Most are literals, which need no binding.</summary>
    public static Optional<object?> ConstantOf(this SemanticModel model, ExpressionSyntax expression) =>
        expression is LiteralExpressionSyntax literal && !literal.IsKind(SyntaxKind.DefaultLiteralExpression)
            ? new(literal.Token.Value)
            : model.GetConstantValue(expression);

    /// <summary>The members of <c>new { id, q = "a" }</c>; null for any other expression.</summary>
    public static List<(SimpleNameSyntax Name, ExpressionSyntax Value)>? MembersOf(ExpressionSyntax? expression)
    {
        if (expression is not AnonymousObjectCreationExpressionSyntax anonymous)
        {
            return null;
        }

        List<(SimpleNameSyntax, ExpressionSyntax)> members = [];
        foreach (var member in anonymous.Initializers)
        {
            if ((member.NameEquals?.Name ?? LastNameOf(member.Expression)) is not { } name)
            {
                return null;
            }

            members.Add((name, member.Expression));
        }

        return members;
    }

    /// <summary>The expression with the brackets and the ! around it.</summary>
    public static SyntaxNode Outermost(this ExpressionSyntax expression) =>
        expression.Parent is ParenthesizedExpressionSyntax or PostfixUnaryExpressionSyntax
            ? ((ExpressionSyntax)expression.Parent).Outermost()
            : expression;

    private static SimpleNameSyntax? LastNameOf(ExpressionSyntax expression) =>
        expression switch
        {
            SimpleNameSyntax name => name,
            MemberAccessExpressionSyntax member => member.Name,
            MemberBindingExpressionSyntax member => member.Name,
            ConditionalAccessExpressionSyntax access => LastNameOf(access.WhenNotNull),
            _ => null,
        };
}
