using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A partial view or a view component that a result or an update names must exist, and take the model.</summary>
internal static class PartialRule
{
    public static readonly HashSet<string> MethodNames =
    [
        "Partial",
        "PartialView",
        "Update",
        "UpdateComponent",
        "ViewComponent",
    ];

    public static void Check(Source source, Call call)
    {
        // The framework's own results are how an app of plain htmx answers.
        var isResult = call.IsOurs || call is { IsFrameworks: true, Owner: "Controller" or "PageModel" or "PageBase" };
        var project = source.Project;
        if (
            !MethodNames.Contains(call.Name)
            || !isResult
            || !project.IsApp
            || project.Startup.Makes(Change.Targets, Change.Views)
        )
        {
            return;
        }

        if (source.Read(call["componentName"]) is { Text: { } component } written)
        {
            var known = project.Views.Components;
            if (!known.Exists(component.Split('.').Last().IsSameAs))
            {
                source.Warn(
                    Rule.Part,
                    written.Span,
                    $"There is no view component '{component}'.{Hint(component.WithoutSuffix("ViewComponent"), known)}"
                );
            }
        }
        else if (source.Read(call["partialName"] ?? call["viewName"]) is { Text: { Length: > 0 } name } partial)
        {
            if (project.Views.Named(name) is { Count: > 0 } views)
            {
                CheckModel(source, call["model"], name, views);
            }
            else
            {
                var known = project.Views.All.Select(view => name.Contains("/") ? "~" + view.Item.Path : view.Name);
                source.Warn(Rule.Part, partial.Span, $"There is no partial view '{name}'.{Hint(name, known)}");
            }
        }
    }

    private static string Hint(string name, IEnumerable<string> known) =>
        Spelling.Suggest(name, known) is { Length: > 0 } near ? near : " Correct the name.";

    private static void CheckModel(Source source, ExpressionSyntax? model, string name, List<ViewFile> views)
    {
        if (model is null || source.Model.GetTypeInfo(model).Type is not { } given)
        {
            return;
        }

        var compilation = source.Model.Compilation;
        if (
            views.TrueForAll(view =>
                view.Model is { } wanted && !MayBe(given.WithoutNullable(), wanted.WithoutNullable(), compilation)
            )
        )
        {
            string Shown(ITypeSymbol type) =>
                type.WithNullableAnnotation(NullableAnnotation.None)
                    .ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
            source.Warn(
                Rule.Part,
                source.SpanOf(model),
                $"The partial view '{name}' takes the model {Shown(views[0].Model!)}, and this is {Shown(given)}. Pass the right model, or change its @model."
            );
        }
    }

    /// <summary>The view casts its model, so an int is no long, and an object may be anything.</summary>
    private static bool MayBe(ITypeSymbol given, ITypeSymbol wanted, Compilation compilation)
    {
        bool IsA(ITypeSymbol type, ITypeSymbol other) =>
            compilation.ClassifyCommonConversion(type, other)
                is { IsImplicit: true, IsNumeric: false, IsUserDefined: false };
        if (
            given.TypeKind is TypeKind.Dynamic or TypeKind.Error or TypeKind.TypeParameter
            || IsA(given, wanted)
            || IsA(wanted, given)
        )
        {
            return true;
        }

        // A derived class may add the interface. Nobody derives from List<Order> to make it a list of customers.
        var isOpen =
            !given.IsSealed
            && given.TypeKind != TypeKind.Array
            && (given.TypeKind == TypeKind.Interface || given.IsInSource());
        var mayAddInterface =
            wanted.TypeKind == TypeKind.Interface
                ? isOpen
                : given.TypeKind == TypeKind.Interface && given.IsInSource() && !wanted.IsSealed;
        return mayAddInterface || HasUnknownPart(given) || HasUnknownPart(wanted);
    }

    private static bool HasUnknownPart(ITypeSymbol type) =>
        type.TypeKind is TypeKind.Error or TypeKind.TypeParameter
        || (type is INamedTypeSymbol named && (named.IsBroken() || named.TypeArguments.Any(HasUnknownPart)))
        || (type is IArrayTypeSymbol array && HasUnknownPart(array.ElementType));
}
