using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>One .cshtml file: its elements with htmx attributes, and a way to warn at a place in it.</summary>
internal sealed class View : Source
{
    private static readonly Regex MayHaveCalls = new(@"Url\.|\.Hx|Fragment\(|Partial\(");

    private static readonly Regex Pragma = new(
        @"^\s*#pragma\s+warning\s+(?<action>disable|restore)\b(?<ids>[^\r\n/]*)",
        RegexOptions.Multiline
    );

    private static readonly Regex InControllersFolder = new(
        "(/Areas/(?<area>[^/]+))?/Views/(?<controller>[^/]+)/[^/]+\\.cshtml$"
    );

    private readonly string _path;
    private readonly SourceText _text;

    private View(
        Project project,
        SemanticModelAnalysisContext context,
        GeneratedView generated,
        string path,
        SourceText text
    )
        : base(project, context)
    {
        Generated = generated;
        _path = path;
        _text = text;
        Elements = MarkupScanner.Scan(text.ToString(), generated.FindCode(path, text));
    }

    public GeneratedView Generated { get; }

    public IReadOnlyList<Element> Elements { get; }

    /// <summary>The page that this view is; null for a partial, a layout or a controller's view.</summary>
    public Page? Page => Project.Pages.Of(Generated.Class);

    public Origin Origin => field ??= Page is { } page ? new(page) : ControllersOrigin() ?? Origin.Unknown;

    public override IEnumerable<InvocationExpressionSyntax> Invocations => Generated.Invocations;

    public bool HasReportedImport { get; set; }

    public static View? From(Project project, SemanticModelAnalysisContext context)
    {
        var generated = new GeneratedView(context.SemanticModel, context.CancellationToken);
        if (generated.ViewPath is not { } path || project.FindView(path) is not { } file)
        {
            return null;
        }

        var text = file.GetText(context.CancellationToken);
        var isWorthReading =
            text?.ToString() is { } all && (MarkupScanner.MayHaveHtmx(all) || MayHaveCalls.IsMatch(all));
        return isWorthReading ? new(project, context, generated, file.Path, text!) : null;
    }

    public override TextSpan SpanOf(SyntaxNode node) => Generated.ViewSpanOf(node);

    public override Origin OriginOf(SyntaxNode node) => Origin;

    /// <summary>The text of the line up to a position.</summary>
    public string LineBefore(int position) =>
        _text.ToString(TextSpan.FromBounds(_text.Lines.GetLineFromPosition(position).Start, position));

    public override void Warn(Rule rule, TextSpan span, string message)
    {
        if (!IsSwitchedOff(rule, span.Start))
        {
            Report(rule, Location.Create(_path, span, _text.Lines.GetLinePositionSpan(span)), message);
        }
    }

    // MVC looks in Views/Orders for that controller alone. Others reach it only by a path.
    private Origin? ControllersOrigin()
    {
        var place = InControllersFolder.Match(Project.Normalized(_path)).Groups;
        var controller = Project
            .Actions.Controllers[place["controller"].Value]
            .FirstOrDefault(one => place["area"].Value.IsSameAs(one.Area));
        if (
            controller is null
            || Project.Startup.Makes(Change.Views)
            || Project.Mentions.HasViewFolder(controller.Name)
        )
        {
            return null;
        }

        // Any of its actions may render the view.
        return new(controller, action: null);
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
