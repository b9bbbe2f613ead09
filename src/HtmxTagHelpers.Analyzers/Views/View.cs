using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>One .cshtml file: its elements with htmx attributes, and a way to warn at a place in it.</summary>
internal sealed class View
{
    private static readonly Regex Pragma = new(
        @"^\s*#pragma\s+warning\s+(disable|restore)\b([^\r\n/]*)",
        RegexOptions.Multiline
    );

    private readonly SemanticModelAnalysisContext _context;
    private readonly string _path;
    private readonly SourceText _text;

    private View(
        Project project,
        SemanticModelAnalysisContext context,
        GeneratedView generated,
        string path,
        SourceText text
    )
    {
        (Project, _context, Generated, _path, _text) = (project, context, generated, path, text);
        Elements = MarkupScanner.Scan(text.ToString(), generated.FindCode(path, text));
    }

    public Project Project { get; }

    public GeneratedView Generated { get; }

    public IReadOnlyList<Element> Elements { get; }

    public bool HasReportedImport { get; set; }

    public static View? From(Project project, SemanticModelAnalysisContext context)
    {
        if (!GeneratedView.IsView(context.SemanticModel.SyntaxTree))
        {
            return null;
        }

        var generated = new GeneratedView(context.SemanticModel, context.CancellationToken);
        return
            generated.ViewPath is { } path
            && project.FindView(path) is { } file
            && file.GetText(context.CancellationToken) is { } text
            && MarkupScanner.MayHaveHtmx(text.ToString())
            ? new(project, context, generated, file.Path, text)
            : null;
    }

    public void Warn(Rule rule, TextSpan span, string message)
    {
        if (!IsSwitchedOff(rule, span.Start))
        {
            var location = Location.Create(_path, span, _text.Lines.GetLinePositionSpan(span));
            _context.ReportDiagnostic(Diagnostic.Create(rule.Describe(Project.HelpPage), location, message));
        }
    }

    // The compiler applies a #pragma only to places in C# files.
    private bool IsSwitchedOff(Rule rule, int position) =>
        Pragma
            .Matches(_text.ToString(new(0, position)))
            .Cast<Match>()
            .LastOrDefault(pragma =>
                string.IsNullOrWhiteSpace(pragma.Groups[2].Value) || pragma.Groups[2].Value.Contains(rule.Id)
            )
            ?.Groups[1]
            .Value == "disable";
}
