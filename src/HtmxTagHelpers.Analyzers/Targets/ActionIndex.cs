namespace HtmxTagHelpers.Analyzers;

/// <summary>The controllers of the project and its references, by MVC's default rules.</summary>
internal sealed class ActionIndex
{
    private readonly Lazy<ILookup<string, Handler>> _anywhere;
    private readonly ILookup<ISymbol?, Controller> _byClass;

    public ActionIndex(Compilation compilation)
    {
        All = [.. Symbols.TypesIn(compilation).Where(Controller.Is).Select(type => new Controller(type))];
        Controllers = All.ToLookup(controller => controller.Name, StringComparer.OrdinalIgnoreCase);
        _byClass = All.SelectMany(controller =>
                controller.Type.AndBases().Select(type => (Type: type.OriginalDefinition, controller))
            )
            .ToLookup(pair => pair.Type, pair => pair.controller, SymbolEqualityComparer.Default);
        _anywhere = new(() =>
            All.SelectMany(controller => controller.Actions)
                .ToLookup(action => action.Name, StringComparer.OrdinalIgnoreCase)
        );
        HasBroken = All.Any(controller => controller.IsBroken);
    }

    public IReadOnlyList<Controller> All { get; }

    public ILookup<string, Controller> Controllers { get; }

    /// <summary>The actions of all controllers, for a view whose controller is not known.</summary>
    public ILookup<string, Handler> Anywhere => _anywhere.Value;

    public bool HasBroken { get; }

    /// <summary>The controller that runs a class's code; null if none does, or several do.</summary>
    public Controller? OnlyOneOf(INamedTypeSymbol type) =>
        _byClass[type].ToList() is { Count: 1 } found ? found[0] : null;
}
