namespace HtmxTagHelpers.Analyzers;

internal sealed class Controller(INamedTypeSymbol type)
{
    private const string Suffix = "Controller";
    private readonly Lazy<List<Handler>> _actions = new(() => [.. type.OwnMethods().Where(IsAction).Select(ToAction)]);
    private readonly Lazy<string?> _area = new(() => AreaOf(type));

    public string Name { get; } = type.Name.WithoutSuffix(Suffix, StringComparison.OrdinalIgnoreCase);

    public bool IsBroken => type.IsBroken();

    public IReadOnlyList<Handler> Actions => _actions.Value;

    /// <summary>Empty outside areas; null if an action or an attribute of the app's own decides.</summary>
    public string? Area => _area.Value;

    public static bool Is(INamedTypeSymbol type) =>
        type
            is {
                TypeKind: TypeKind.Class,
                DeclaredAccessibility: Accessibility.Public,
                IsAbstract: false,
                IsStatic: false,
                IsGenericType: false
            }
        && (
            type.Name.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase)
            || type.AllAttributes().Any(attribute => attribute.Is("ControllerAttribute"))
        )
        && !type.AllAttributes().Any(attribute => attribute.Is("NonControllerAttribute"));

    private static string? AreaOf(INamedTypeSymbol type)
    {
        var own = type.AllAttributes().FirstOrDefault(IsRouteValue);
        return type.OwnMethods().Any(method => method.AllAttributes().Any(IsRouteValue)) ? null
            : own is null ? ""
            : own.AttributeClass?.Name == "AreaAttribute" ? own.FirstText()
            : null;
    }

    private static bool IsRouteValue(AttributeData attribute) => attribute.Is("RouteValueAttribute");

    private static bool IsAction(IMethodSymbol method) =>
        !method.AllAttributes().Any(attribute => attribute.Is("NonActionAttribute"));

    private static Handler ToAction(IMethodSymbol method)
    {
        var attributes = method.AllAttributes().ToList();
        var name = attributes.Find(attribute => attribute.Is("ActionNameAttribute"))?.FirstText()
            ?? method.Name.WithoutSuffix("Async");
        var providers = attributes.FindAll(attribute =>
            attribute.AttributeClass?.AllInterfaces.Any(face => face.Name == "IActionHttpMethodProvider") == true
        );
        var methods = providers.SelectMany(HttpMethodsOf).ToList();

        // A [Route] takes every verb when the verb attributes have routes of their own, and an override's route drops those of its base.
        var isOpen =
            methods.Contains(null)
            || (
                attributes.Exists(attribute => attribute.Is("RouteAttribute"))
                && (
                    method.IsOverride
                    || providers.TrueForAll(attribute =>
                        attribute.ConstructorArguments.Length + attribute.NamedArguments.Length > 0
                    )
                )
            );
        return new(name, method.Name, isOpen ? [] : [.. methods.OfType<string>()]);
    }

    /// <summary>A null stands for verbs that cannot be known.</summary>
    private static IEnumerable<string?> HttpMethodsOf(AttributeData attribute) =>
        attribute.AttributeClass?.Name switch
        {
            "AcceptVerbsAttribute" => attribute
                .ConstructorArguments.SelectMany(argument =>
                    argument.Kind == TypedConstantKind.Array && !argument.IsNull ? argument.Values : [argument]
                )
                .Select(argument =>
                    argument.Kind == TypedConstantKind.Primitive ? (argument.Value as string)?.ToUpperInvariant() : null
                ),
            (
                "HttpGetAttribute"
                or "HttpPostAttribute"
                or "HttpPutAttribute"
                or "HttpPatchAttribute"
                or "HttpDeleteAttribute"
                or "HttpHeadAttribute"
                or "HttpOptionsAttribute"
            )
            and var name => [name.Substring("Http".Length).WithoutSuffix("Attribute").ToUpperInvariant()],
            _ => [null],
        };
}
