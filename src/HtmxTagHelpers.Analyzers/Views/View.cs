using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>One .cshtml file: its elements with htmx attributes, and a way to warn at a place in it.</summary>
internal sealed class View
{
    private static readonly Regex Pragma = new(
        @"^\s*#pragma\s+warning\s+(?<action>disable|restore)\b(?<ids>[^\r\n/]*)",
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
        Project = project;
        Generated = generated;
        _context = context;
        _path = path;
        _text = text;
        Elements = MarkupScanner.Scan(text.ToString(), generated.FindCode(path, text));
    }

    public Project Project { get; }

    public GeneratedView Generated { get; }

    public IReadOnlyList<Element> Elements { get; }

    /// <summary>The page that this view is; null for a partial, a layout or a controller's view.</summary>
    public Page? Page => Project.Pages.Of(Generated.Class);

    public bool HasReportedImport { get; set; }

    public static View? From(Project project, SemanticModelAnalysisContext context)
    {
        if (!GeneratedView.IsView(context.SemanticModel.SyntaxTree))
        {
            return null;
        }

        var generated = new GeneratedView(context.SemanticModel, context.CancellationToken);
        if (generated.ViewPath is not { } path || project.FindView(path) is not { } file)
        {
            return null;
        }

        var text = file.GetText(context.CancellationToken);
        var isWorthReading = text is not null && MarkupScanner.MayHaveHtmx(text.ToString());
        return isWorthReading ? new(project, context, generated, file.Path, text!) : null;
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
    private bool IsSwitchedOff(Rule rule, int position)
    {
        var earlier = Pragma.Matches(_text.ToString(new(0, position))).Cast<Match>();
        var last = earlier.LastOrDefault(pragma => Covers(pragma.Groups["ids"].Value, rule));
        return last?.Groups["action"].Value == "disable";
    }

    private static bool Covers(string ids, Rule rule) => string.IsNullOrWhiteSpace(ids) || ids.Contains(rule.Id);
}
