using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>The Razor Pages of the project and its references.</summary>
internal sealed class PageIndex
{
    private static readonly Regex Identifier = new(
        @"^(?:/Areas/(?<area>[^/]+))?/Pages(?<name>/.+)\.cshtml$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private readonly ILookup<ISymbol?, Page> _byClass;
    private readonly Lazy<ILookup<ISymbol?, Page>> _byModel;

    public PageIndex(IEnumerable<CompiledView> views)
    {
        List<Page> pages =
        [
            .. from view in views
            where view.IsPage
            let path = Identifier.Match(view.Path)
            where path.Success
            select new Page(path.Groups["area"].Value, path.Groups["name"].Value, view),
        ];
        ByName = pages.ToLookup(page => page.Name, StringComparer.OrdinalIgnoreCase);
        _byClass = pages.ToLookup(page => page.View.Type, SymbolEqualityComparer.Default);
        _byModel = new(() =>
            pages
                .SelectMany(page => page.Model.AndBases().Select(type => (Type: type.OriginalDefinition, Page: page)))
                .ToLookup(pair => pair.Type, pair => pair.Page, SymbolEqualityComparer.Default)
        );
    }

    public ILookup<string, Page> ByName { get; }

    /// <summary>The page that a view's class is; null for a partial, a layout or a controller's view.</summary>
    public Page? Of(INamedTypeSymbol? viewClass) => viewClass is null ? null : _byClass[viewClass].FirstOrDefault();

    /// <summary>The pages whose model is this class, or derives from it.</summary>
    public IEnumerable<Page> WithModel(INamedTypeSymbol type) => _byModel.Value[type];
}
