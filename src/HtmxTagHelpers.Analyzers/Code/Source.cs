using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>One file that is checked, and a way to warn at a place in it. This is a .cs file; a view is one too.</summary>
internal class Source(Project project, SemanticModelAnalysisContext context)
{
    public Project Project => project;

    public SemanticModel Model => context.SemanticModel;

    /// <summary>The calls that the file's author wrote, still unbound.</summary>
    public virtual IEnumerable<InvocationExpressionSyntax> Invocations =>
        Model.SyntaxTree.GetRoot(context.CancellationToken).DescendantNodes().OfType<InvocationExpressionSyntax>();

    /// <summary>Where the author wrote this code.</summary>
    public virtual TextSpan SpanOf(SyntaxNode node) => node.Span;

    /// <summary>The page or controller whose request runs this code.</summary>
    public virtual Origin OriginOf(SyntaxNode node)
    {
        var member = node.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var symbol = member is null ? null : Model.GetDeclaredSymbol(member, context.CancellationToken);
        if (symbol?.ContainingType is not { } type)
        {
            return Origin.Unknown;
        }

        if (project.Pages.WithModel(type).ToList() is { Count: 1 } pages)
        {
            return new(pages[0]);
        }

        return project.Actions.OnlyOneOf(type) is { } controller
            ? new(controller, controller.Actions.FirstOrDefault(action => action.Is(symbol))?.Name)
            : Origin.Unknown;
    }

    /// <summary>Null for an argument that is left out, or is null.</summary>
    public Written? Read(ExpressionSyntax? expression)
    {
        if (expression is null)
        {
            return null;
        }

        var constant = Model.ConstantOf(expression);
        if (constant is { HasValue: true, Value: null })
        {
            return null;
        }

        var span = SpanOf(expression);
        var isPlainText =
            expression is LiteralExpressionSyntax { Token.Value: string } && expression.ToString()[0] == '"';
        return new(
            constant.Value as string,
            isPlainText && span.Length > 2 ? new(span.Start + 1, span.Length - 2) : span
        );
    }

    public virtual void Warn(Rule rule, TextSpan span, string message) =>
        Report(rule, Location.Create(Model.SyntaxTree, span), message);

    protected void Report(Rule rule, Location location, string message) =>
        context.ReportDiagnostic(Diagnostic.Create(rule.Describe(project.HelpPage), location, message));
}
