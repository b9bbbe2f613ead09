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
        var model = page.GetMembers("Model").OfType<IPropertySymbol>().FirstOrDefault()?.Type as INamedTypeSymbol;
        if (page.IsBroken() || model?.IsBroken() == true)
        {
            return null;
        }

        // Handlers in @functions count only if the model is no PageModel.
        var owner = model?.HasAttribute("PageModelAttribute") == true ? model : page;
        return [.. owner.OwnMethods().Select(AsHandler).OfType<Handler>()];
    }

    private static Handler? AsHandler(IMethodSymbol method)
    {
        var match = HandlerName.Match(method.Name.WithoutSuffix("Async"));
        if (!match.Success || method.HasAttribute("NonHandlerAttribute"))
        {
            return null;
        }

        return new(match.Groups["name"].Value, method.Name, [match.Groups["verb"].Value.ToUpperInvariant()]);
    }
}
