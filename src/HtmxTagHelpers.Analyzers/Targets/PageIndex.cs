using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>
/// The Razor Pages of the project and its references, from the attributes by which MVC finds them too.
/// </summary>
internal sealed class PageIndex
{
    private static readonly Regex Identifier = new(
        @"^(?:/Areas/(?<area>[^/]+))?/Pages(?<name>/.+)\.cshtml$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private readonly Dictionary<ISymbol, Page> _byClass = new(SymbolEqualityComparer.Default);

    public PageIndex(Compilation compilation)
    {
        List<Page> pages = [];
        foreach (var assembly in Symbols.ApplicationParts(compilation))
        {
            // A reference assembly has none of a page's members.
            var isOwn = SymbolEqualityComparer.Default.Equals(assembly, compilation.Assembly);
            foreach (var item in assembly.GetAttributes().Where(IsCompiledPage))
            {
                var path = Identifier.Match(item.ConstructorArguments[2].Value as string ?? "");
                if (!path.Success)
                {
                    continue;
                }

                var type = isOwn ? item.ConstructorArguments[0].Value as INamedTypeSymbol : null;
                var page = new Page(path.Groups["area"].Value, path.Groups["name"].Value, type);
                pages.Add(page);
                if (type is not null)
                {
                    _byClass[type] = page;
                }
            }
        }

        ByName = pages.ToLookup(page => page.Name, StringComparer.OrdinalIgnoreCase);
    }

    public ILookup<string, Page> ByName { get; }

    /// <summary>The page that a view's class is; null for a partial, a layout or a controller's view.</summary>
    public Page? Of(INamedTypeSymbol? viewClass) =>
        viewClass is not null && _byClass.TryGetValue(viewClass, out var page) ? page : null;

    // The arguments are the view's class, its kind and its path.
    private static bool IsCompiledPage(AttributeData item) =>
        item.Is("RazorCompiledItemAttribute")
        && item.ConstructorArguments.Length == 3
        && item.ConstructorArguments[1].Value is "mvc.1.0.razor-page";
}
