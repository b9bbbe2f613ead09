using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace HtmxTagHelpers.Analyzers;

/// <summary>
/// Checks each view's htmx attributes, and the names that views and C# give of each other. Where it cannot know, it stays silent: the run-time errors remain.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HtmxAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [.. Rule.All.Select(rule => rule.Describe(helpPage: null))];

    public override void Initialize(AnalysisContext context)
    {
        // A view's C# is generated code.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            var project = new Project(start.Compilation, start.Options);
            start.RegisterSemanticModelAction(generated => Check(project, generated));
        });
    }

    private static void Check(Project project, SemanticModelAnalysisContext context)
    {
        var tree = context.SemanticModel.SyntaxTree;
        if (GeneratedView.IsView(tree) && View.From(project, context) is { } view)
        {
            CheckElements(view);
            CallRules.Check(view);
        }
        else if (!GeneratedView.IsGenerated(tree))
        {
            var source = new Source(project, context);
            ChecksOffRule.Check(source);
            CallRules.Check(source);
        }
    }

    private static void CheckElements(View view)
    {
        foreach (var element in view.Elements)
        {
            ImportRule.Check(view, element);
            ConfigRule.Check(view, element);
            HyperscriptRule.Check(view, element);
            ConfirmRule.Check(view, element);
            var isIdle = IdleAttributeRule.Check(view, element);
            if (ConflictRule.Check(view, element))
            {
                PathRule.Check(view, element);
                if ((ElementLinks.Own(view, element) ?? ElementLinks.OfDialog(view, element)) is { } link)
                {
                    TargetRule.Check(link);
                }
            }

            foreach (var link in ElementLinks.OfSubmitButtons(view, element))
            {
                TargetRule.Check(link);
            }

            FragmentRule.Check(view, element);
            foreach (var attribute in element.Attributes)
            {
                NameRule.Check(view, element, attribute);
                BlankVerbRule.Check(view, attribute);
                SwapRule.Check(view, attribute);
                JsonRule.Check(view, attribute);
                ExpressionRule.Check(view, element, attribute);
                VersionRule.Check(view, element, attribute);
                TriggerRule.Check(view, attribute);
                UploadLimitRule.Check(view, attribute);
                XPathRule.Check(view, attribute);
                IdRule.Check(view, attribute);
                if (!isIdle)
                {
                    InheritanceRule.Check(view, element, attribute);
                }
            }
        }
    }
}
