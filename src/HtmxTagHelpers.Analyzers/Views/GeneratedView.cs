using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>
/// The C# that Razor made of a view. Its #line directives tell exactly which parts of the view are code.
/// </summary>
internal sealed class GeneratedView(SemanticModel model, CancellationToken cancellation)
{
    private readonly SyntaxNode _root = model.SyntaxTree.GetRoot(cancellation);
    private readonly Dictionary<int, int> _codeByViewPosition = [];
    private bool? _usesOurTagHelpers;

    /// <summary>The view's file, which Razor names in the first line.</summary>
    public string? ViewPath => (_root.GetFirstDirective() as PragmaChecksumDirectiveTriviaSyntax)?.File.ValueText;

    public INamedTypeSymbol? Class =>
        Declaration is { } declaration ? model.GetDeclaredSymbol(declaration, cancellation) : null;

    /// <summary>Whether Razor has bound any element of the view to a tag helper of ours.</summary>
    public bool UsesOurTagHelpers =>
        _usesOurTagHelpers ??= Declaration?.Members.OfType<FieldDeclarationSyntax>().Any(HoldsOurTagHelper) == true;

    private ClassDeclarationSyntax? Declaration =>
        field ??= _root
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<ClassDeclarationSyntax>()
            .FirstOrDefault();

    public static bool IsView(SyntaxTree tree) =>
        tree.FilePath.EndsWith("cshtml.g.cs", StringComparison.OrdinalIgnoreCase);

    /// <summary>The spans of the view that are C#.</summary>
    public IEnumerable<TextSpan> FindCode(string path, SourceText view)
    {
        var trivia = _root
            .DescendantTrivia(node => node.ContainsDirectives)
            .Where(candidate => candidate.IsKind(SyntaxKind.LineSpanDirectiveTrivia));
        foreach (var directive in trivia.Select(found => (LineSpanDirectiveTriviaSyntax)found.GetStructure()!))
        {
            // Directives also point into _ViewImports.
            var isOfThisView = Project.Normalized(directive.File.ValueText) == Project.Normalized(path);
            if (isOfThisView && SpanOf(directive, view) is { } span)
            {
                var offset = directive.CharacterOffset.Value as int? ?? 0;
                _codeByViewPosition[span.Start] = directive.FullSpan.End + offset;
                yield return span;
            }
        }
    }

    /// <summary>
    /// The type of the expression that starts at a position of the view, without any Nullable around it.
    /// </summary>
    public ITypeSymbol? TypeAt(int viewPosition)
    {
        if (!_codeByViewPosition.TryGetValue(viewPosition, out var position) || position >= _root.FullSpan.End)
        {
            return null;
        }

        var token = _root.FindToken(position);
        token = token.Span.End <= position ? token.GetNextToken() : token;
        var argument = token
            .Parent?.AncestorsAndSelf()
            .TakeWhile(node => node.SpanStart == token.SpanStart)
            .OfType<ArgumentSyntax>()
            .LastOrDefault();
        var type = argument is null ? null : model.GetTypeInfo(argument.Expression, cancellation).Type;
        return type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;
    }

    private static bool HoldsOurTagHelper(FieldDeclarationSyntax member) =>
        member.Declaration.Type is QualifiedNameSyntax name && name.Left.ToString() == "global::HtmxTagHelpers";

    private static TextSpan? SpanOf(LineSpanDirectiveTriviaSyntax directive, SourceText view)
    {
        var start = Position(view, directive.Start);
        var end = Position(view, directive.End);
        return start <= end ? TextSpan.FromBounds(start.Value, end.Value) : null;
    }

    private static int? Position(SourceText view, LineDirectivePositionSyntax position)
    {
        var line = position.Line.Value as int? ?? 0;
        var column = position.Character.Value as int? ?? 0;
        if (line < 1 || column < 1 || line > view.Lines.Count)
        {
            return null;
        }

        return Math.Min(view.Lines[line - 1].Start + column - 1, view.Length);
    }
}
