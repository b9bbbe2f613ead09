namespace HtmxTagHelpers.Analyzers;

/// <summary>The controllers of the project and its references, by MVC's default rules.</summary>
internal sealed class ActionIndex
{
    private readonly Lazy<ILookup<string, Handler>> _anywhere;

    public ActionIndex(Compilation compilation)
    {
        Controllers = Symbols
            .ApplicationParts(compilation)
            .SelectMany(assembly => TypesIn(assembly.GlobalNamespace))
            .Where(Controller.Is)
            .Select(type => new Controller(type))
            .ToLookup(controller => controller.Name, StringComparer.OrdinalIgnoreCase);
        _anywhere = new(() =>
            All.SelectMany(controller => controller.Actions)
                .ToLookup(action => action.Name, StringComparer.OrdinalIgnoreCase)
        );
        HasBroken = All.Any(controller => controller.IsBroken);
    }

    public ILookup<string, Controller> Controllers { get; }

    /// <summary>The actions of all controllers, for a view whose controller is not known.</summary>
    public ILookup<string, Handler> Anywhere => _anywhere.Value;

    public bool HasBroken { get; }

    private IEnumerable<Controller> All => Controllers.SelectMany(namesakes => namesakes);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));
}
