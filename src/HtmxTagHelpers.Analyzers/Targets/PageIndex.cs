using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>The Razor Pages of the project and its references, from the attributes by which MVC finds them too.</summary>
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
            foreach (
                var arguments in assembly
                    .GetAttributes()
                    .Where(item => item.Is("RazorCompiledItemAttribute"))
                    .Select(item => item.ConstructorArguments)
            )
            {
                if (
                    arguments.Length == 3
                    && arguments[1].Value is "mvc.1.0.razor-page"
                    && Identifier.Match(arguments[2].Value as string ?? "") is { Success: true } match
                )
                {
                    // A reference assembly has none of a page's members.
                    var type = SymbolEqualityComparer.Default.Equals(assembly, compilation.Assembly)
                        ? arguments[0].Value as INamedTypeSymbol
                        : null;
                    pages.Add(new(match.Groups["area"].Value, match.Groups["name"].Value, type));
                    if (type is not null)
                    {
                        _byClass[type] = pages[pages.Count - 1];
                    }
                }
            }
        }

        ByName = pages.ToLookup(page => page.Name, StringComparer.OrdinalIgnoreCase);
    }

    public ILookup<string, Page> ByName { get; }

    /// <summary>The page that a view's class is; null for a partial, a layout or a controller's view.</summary>
    public Page? Of(INamedTypeSymbol? viewClass) =>
        viewClass is not null && _byClass.TryGetValue(viewClass, out var page) ? page : null;
}
