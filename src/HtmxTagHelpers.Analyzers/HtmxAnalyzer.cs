using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace HtmxTagHelpers.Analyzers;

/// <summary>
/// Checks the htmx attributes of each Razor view. Where it cannot know, it stays silent: the run-time errors remain.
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
        if (View.From(project, context) is not { } view)
        {
            return;
        }

        foreach (var element in view.Elements)
        {
            ImportRule.Check(view, element);
            ConfigRule.Check(view, element);
            HyperscriptRule.Check(view, element);
            ConfirmRule.Check(view, element);
            var isIdle = IdleAttributeRule.Check(view, element);
            if (ConflictRule.Check(view, element))
            {
                TargetRule.Check(view, element);
            }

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
                if (!isIdle)
                {
                    InheritanceRule.Check(view, element, attribute);
                }
            }
        }
    }
}
