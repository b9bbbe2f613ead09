using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A call whose method is known, with its arguments by their parameters' names.</summary>
internal sealed class Call(InvocationExpressionSyntax syntax, IMethodSymbol method, SemanticModel model)
{
    public InvocationExpressionSyntax Syntax => syntax;

    public IMethodSymbol Method => method;

    public SemanticModel Model => model;

    public string Name => method.Name;

    /// <summary>The name of the class that declares the method.</summary>
    public string Owner => method.ContainingType.Name;

    public bool IsOurs => method.ContainingAssembly?.Name == "HtmxTagHelpers";

    public bool IsFrameworks => method.IsFrameworks();

    /// <summary>What stands before the dot.</summary>
    public ExpressionSyntax? Receiver => (syntax.Expression as MemberAccessExpressionSyntax)?.Expression;

    /// <summary>The call that goes on from this one, as Handler() does in Html.HxGet().Handler().</summary>
    public InvocationExpressionSyntax? Next =>
        (syntax.Parent as MemberAccessExpressionSyntax)?.Parent as InvocationExpressionSyntax;

    public ExpressionSyntax? this[string parameter] =>
        syntax
            .ArgumentList.Arguments.Where((argument, index) => ParameterOf(argument, index) == parameter)
            .FirstOrDefault()
            ?.Expression;

    /// <summary>Known without binding, which is what takes the time.</summary>
    public static string? NameOf(InvocationExpressionSyntax invocation) =>
        invocation.Expression switch
        {
            MemberAccessExpressionSyntax member => member.Name.Identifier.ValueText,
            MemberBindingExpressionSyntax member => member.Name.Identifier.ValueText,
            SimpleNameSyntax name => name.Identifier.ValueText,
            _ => null,
        };

    public static Call? Bind(ExpressionSyntax? expression, SemanticModel model) =>
        expression is InvocationExpressionSyntax invocation
        && model.GetSymbolInfo(invocation).Symbol is IMethodSymbol bound
            ? new(invocation, bound, model)
            : null;

    /// <summary>Null if the argument is left out, or is computed.</summary>
    public string? TextOf(string parameter) =>
        this[parameter] is { } argument ? model.ConstantOf(argument).Value as string : null;

    private string? ParameterOf(ArgumentSyntax argument, int index) =>
        argument.NameColon?.Name.Identifier.ValueText ?? method.Parameters.ElementAtOrDefault(index)?.Name;
}
