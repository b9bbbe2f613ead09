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
    private readonly List<(TextSpan Generated, int ViewStart)> _code = [];
    private bool? _usesOurTagHelpers;

    public string? ViewPath => PathIn(_root);

    /// <summary>The calls in the view's own C#, without those that Razor has added.</summary>
    public IEnumerable<InvocationExpressionSyntax> Invocations =>
        _code.SelectMany(code =>
            _root
                .DescendantNodes(code.Generated)
                .OfType<InvocationExpressionSyntax>()
                .Where(call => code.Generated.Contains(call.SpanStart))
        );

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

    public static bool IsGenerated(SyntaxTree tree) =>
        tree.FilePath.EndsWith(".g.cs", StringComparison.OrdinalIgnoreCase);

    /// <summary>The view's file, which Razor names in the first line.</summary>
    public static string? PathIn(SyntaxNode root) =>
        (root.GetFirstDirective() as PragmaChecksumDirectiveTriviaSyntax)?.File.ValueText;

    /// <summary>Where the view has this code. Razor copies it letter for letter.</summary>
    public TextSpan ViewSpanOf(SyntaxNode node)
    {
        var (generated, viewStart) = _code.Find(code => code.Generated.Contains(node.SpanStart));
        return generated.Intersection(node.Span) is { } own
            ? new(viewStart + own.Start - generated.Start, own.Length)
            : default;
    }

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
                if (
                    TextSpan
                        .FromBounds(0, _root.FullSpan.End)
                        .Intersection(new(directive.FullSpan.End + offset, span.Length)) is
                    { } copy
                )
                {
                    _code.Add((copy, span.Start));
                }

                yield return span;
            }
        }
    }

    /// <summary>
    /// The type of the expression that starts at a position of the view, without any Nullable around it.
    /// </summary>
    public ITypeSymbol? TypeAt(int viewPosition) =>
        NodesAt(viewPosition).OfType<ArgumentSyntax>().LastOrDefault() is { } argument
            ? model.GetTypeInfo(argument.Expression, cancellation).Type?.WithoutNullable()
            : null;

    /// <summary>The expression that is the whole value of a tag helper's attribute, with or without @ and brackets.</summary>
    public ExpressionSyntax? ExpressionIn(HtmlAttribute attribute) =>
        NodesAt(attribute.ValueSpan.Start + Math.Max(0, attribute.Raw.IndexOf(MarkupScanner.Code)))
            .OfType<ExpressionSyntax>()
            .LastOrDefault();

    /// <summary>Whether Razor writes this very expression out, as for @Url.Page("/Index").</summary>
    public bool IsWrittenAsItIs(ExpressionSyntax expression) =>
        expression.Outermost().Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax outer }
        && !_code.Exists(code => code.Generated.Contains(outer.SpanStart));

    private IEnumerable<SyntaxNode> NodesAt(int viewPosition)
    {
        if (!_codeByViewPosition.TryGetValue(viewPosition, out var position) || position >= _root.FullSpan.End)
        {
            return [];
        }

        var token = _root.FindToken(position);
        token = token.Span.End <= position ? token.GetNextToken() : token;
        return token.Parent?.AncestorsAndSelf().TakeWhile(node => node.SpanStart == token.SpanStart) ?? [];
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
