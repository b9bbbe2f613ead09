using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HtmxTagHelpers.Analyzers;

/// <summary>Finds the code that makes a <see cref="Change"/>, by the framework's symbols that it uses.</summary>
internal static class Changes
{
    private static readonly Dictionary<string, Change> BySymbol = new[]
    {
        (
            Change.Targets,
            "AddApplicationPart ConfigureApplicationPartManager PartManager WithRazorPagesRoot WithRazorPagesAtContentRoot "
                + "RootDirectory AddRazorRuntimeCompilation SuppressAsyncSuffixInActionNames IApplicationModelConvention "
                + "IApplicationModelProvider IControllerModelConvention IActionModelConvention "
                + "IPageApplicationModelConvention IPageApplicationModelProvider IPageHandlerModelConvention "
                + "IPageRouteModelProvider DefaultPageApplicationModelPartsProvider IPageHandlerMethodSelector "
                + "IActionDescriptorProvider"
        ),
        (
            Change.Paths,
            "RouteTokenTransformerConvention PageRouteTransformerConvention IPageRouteModelConvention AddPageRoute "
                + "AddAreaPageRoute AddPageRouteModelConvention AddAreaPageRouteModelConvention "
                + "AddFolderRouteModelConvention AddAreaFolderRouteModelConvention IOutboundParameterTransformer "
                + "IRouteTemplateProvider UseRewriter UseHttpMethodOverride"
        ),
        (Change.Endpoints, "DataSources"),
        (Change.Names, "RouteNameMetadata EndpointNameMetadata EndpointName EndpointNameAttribute"),
        (
            Change.Values,
            "ModelBinderProviders ValueProviderFactories IValueProviderFactory IBindingMetadataProvider "
                + "IParameterModelConvention IParameterModelBaseConvention"
        ),
        (
            Change.Views,
            "ViewLocationFormats AreaViewLocationFormats PageViewLocationFormats AreaPageViewLocationFormats "
                + "ViewLocationExpanders AddViewLocalization AddMvcLocalization ViewEngines IViewComponentSelector"
        ),
    }
        .SelectMany(kind => kind.Item2.Split(' ').Select(name => (Name: name, Change: kind.Item1)))
        .ToDictionary(symbol => symbol.Name, symbol => symbol.Change);

    // Many classes use these. Only one that derives from them can add a value, such as the culture, to each link.
    private static readonly HashSet<string> LinkMakers = ["LinkGenerator", "IUrlHelperFactory", "UrlHelperFactory"];

    private static readonly Regex AnyName = new(string.Join("|", [.. BySymbol.Keys, .. LinkMakers, "Conventions"]));

    public static IEnumerable<(Change Change, SimpleNameSyntax Cause)> In(Compilation compilation, SyntaxTree tree)
    {
        if (!AnyName.IsMatch(tree.GetText().ToString()))
        {
            yield break;
        }

        var model = compilation.GetSemanticModel(tree);
        foreach (var name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            if (ChangeOf(name, model) is { } change && model.GetSymbolInfo(name).Symbol?.IsFrameworks() == true)
            {
                yield return (change, name);
            }
        }
    }

    private static Change? ChangeOf(SimpleNameSyntax name, SemanticModel model)
    {
        var text = name.Identifier.ValueText;
        if (BySymbol.TryGetValue(text, out var change))
        {
            return change;
        }

        if (LinkMakers.Contains(text))
        {
            return name.FirstAncestorOrSelf<BaseTypeSyntax>() is null ? null : Change.Values;
        }

        return text == "Conventions" && AddsUnknownConvention(name, model) ? Change.Targets : null;
    }

    // The project's own conventions, and the framework's, are found by their symbols.
    private static bool AddsUnknownConvention(SimpleNameSyntax conventions, SemanticModel model) =>
        conventions.Parent?.Parent?.Parent is InvocationExpressionSyntax invocation
        && Call.NameOf(invocation) is "Add" or "Insert"
        && invocation.ArgumentList.Arguments.LastOrDefault() is { } argument
        && model.GetTypeInfo(argument.Expression).Type is { } type
        && !type.IsInSource()
        && (type.TypeKind == TypeKind.Interface || !type.IsFrameworks());
}
