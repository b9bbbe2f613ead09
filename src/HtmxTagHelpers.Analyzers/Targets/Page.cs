using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

internal sealed class Page(string area, string name, INamedTypeSymbol? type)
{
    private static readonly Regex HandlerName = new(@"^On(?<verb>.\P{Lu}*)(?<name>.*)$");
    private readonly Lazy<List<Handler>?> _handlers = new(() => type is null ? null : Read(type));

    public string Area => area;

    public string Name => name;

    /// <summary>Null where they cannot be seen.</summary>
    public IReadOnlyList<Handler>? Handlers => _handlers.Value;

    private static List<Handler>? Read(INamedTypeSymbol page)
    {
        // Handlers in @functions count only if the model is no PageModel.
        var model = page.GetMembers("Model").OfType<IPropertySymbol>().FirstOrDefault()?.Type as INamedTypeSymbol;
        var owner = model?.AllAttributes().Any(attribute => attribute.Is("PageModelAttribute")) == true ? model : page;
        return page.IsBroken() || model?.IsBroken() == true
            ? null
            :
            [
                .. from method in owner.OwnMethods()
                where !method.AllAttributes().Any(attribute => attribute.Is("NonHandlerAttribute"))
                let match = HandlerName.Match(method.Name.WithoutSuffix("Async"))
                where match.Success
                select new Handler(
                    match.Groups["name"].Value,
                    method.Name,
                    [match.Groups["verb"].Value.ToUpperInvariant()]
                ),
            ];
    }
}
