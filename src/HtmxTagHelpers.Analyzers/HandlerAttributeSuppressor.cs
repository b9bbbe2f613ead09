using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace HtmxTagHelpers.Analyzers;

/// <summary>Takes back MVC's warning that an attribute on a page handler is ignored, where the library applies it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HandlerAttributeSuppressor : DiagnosticSuppressor
{
    private const string Option = "HandlerAttributes";

    private static readonly SuppressionDescriptor Applied = new(
        "HTMXS001",
        "MVC1001",
        "HtmxOptions.HandlerAttributes applies this attribute to the handler."
    );

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = [Applied];

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        if (!context.Compilation.SyntaxTrees.Any(tree => SetsOption(context, tree)))
        {
            return;
        }

        foreach (var diagnostic in context.ReportedDiagnostics.Where(diagnostic => IsApplied(context, diagnostic)))
        {
            context.ReportSuppression(Suppression.Create(Applied, diagnostic));
        }
    }

    private static bool SetsOption(SuppressionAnalysisContext context, SyntaxTree tree) =>
        tree.GetText(context.CancellationToken).ToString().Contains(Option)
        && tree.GetRoot(context.CancellationToken)
            .DescendantNodes()
            .OfType<AssignmentExpressionSyntax>()
            .Any(assignment =>
                assignment.IsKind(SyntaxKind.SimpleAssignmentExpression)
                && assignment.Right.IsKind(SyntaxKind.TrueLiteralExpression)
                && context.GetSemanticModel(tree).GetSymbolInfo(assignment.Left).Symbol?.ToDisplayString()
                    == $"HtmxTagHelpers.HtmxOptions.{Option}"
            );

    private static bool IsApplied(SuppressionAnalysisContext context, Diagnostic diagnostic)
    {
        if (
            diagnostic.Location.SourceTree is not { } tree
            || tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan)
                is not AttributeSyntax { Parent.Parent: MethodDeclarationSyntax method } attribute
        )
        {
            return false;
        }

        // MVC1001 is for [Authorize], [AllowAnonymous] and filters. It names only a handler's first filter, so
        // [RequestSizeLimit] must not hide a [ServiceFilter] after it.
        var model = context.GetSemanticModel(tree);
        var all = method
            .AttributeLists.SelectMany(list => list.Attributes)
            .Select(each => model.GetTypeInfo(each).Type);
        return model.GetTypeInfo(attribute).Type is { } type
            && (!IsFilter(type) || all.Where(IsFilter).All(IsSizeLimit));
    }

    private static bool IsFilter(ITypeSymbol? type) =>
        Implements(type, "Microsoft.AspNetCore.Mvc.Filters.IFilterMetadata");

    private static bool IsSizeLimit(ITypeSymbol? type) =>
        Implements(type, "Microsoft.AspNetCore.Http.Metadata.IRequestSizeLimitMetadata");

    private static bool Implements(ITypeSymbol? type, string name) =>
        type is not null && type.AllInterfaces.Any(each => each.ToDisplayString() == name);
}
