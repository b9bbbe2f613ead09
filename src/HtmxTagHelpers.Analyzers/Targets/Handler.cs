namespace HtmxTagHelpers.Analyzers;

/// <summary>A page handler, an action or a minimal API's delegate.</summary>
/// <param name="name">Empty for a page's default handler.</param>
/// <param name="method">Null where there is none, or it cannot be seen.</param>
/// <param name="httpMethods">In upper case; empty if it takes any.</param>
/// <param name="owner">The page, page model or controller, whose properties are bound too.</param>
internal sealed class Handler(
    string name,
    IMethodSymbol? method,
    IReadOnlyList<string> httpMethods,
    INamedTypeSymbol? owner = null
)
{
    public string Name => name;

    public IMethodSymbol? Method => method;

    public INamedTypeSymbol? Owner => owner;

    public IReadOnlyList<string> HttpMethods => httpMethods;

    /// <summary>What it binds; null if that may be anything.</summary>
    public Inputs? Inputs => field ??= method is null ? null : Inputs.Of(method, owner);

    public bool Is(ISymbol symbol) => SymbolEqualityComparer.Default.Equals(method, symbol);

    public bool Takes(string httpMethod) => httpMethods.Count == 0 || httpMethods.Contains(httpMethod);
}
