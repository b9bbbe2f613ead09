namespace HtmxTagHelpers.Analyzers;

internal sealed class Controller(INamedTypeSymbol type)
{
    private const string Suffix = "Controller";
    private const string RouteValue = "RouteValueAttribute";
    private static readonly string[] Verbs = ["Get", "Post", "Put", "Patch", "Delete", "Head", "Options"];

    private readonly Lazy<List<Handler>> _actions = new(() =>
        [.. type.OwnMethods().Where(IsAction).Select(method => ToAction(method, type))]
    );
    private readonly Lazy<string?> _area = new(() => AreaOf(type));

    public string Name { get; } = type.Name.WithoutSuffix(Suffix, StringComparison.OrdinalIgnoreCase);

    public INamedTypeSymbol Type => type;

    public bool IsBroken => type.IsBroken();

    public IReadOnlyList<Handler> Actions => _actions.Value;

    /// <summary>Empty outside areas; null if an action or an attribute of the app's own decides.</summary>
    public string? Area => _area.Value;

    public static bool Is(INamedTypeSymbol type)
    {
        var isPublicClass = type is { TypeKind: TypeKind.Class, DeclaredAccessibility: Accessibility.Public };
        if (!isPublicClass || type.IsAbstract || type.IsStatic || type.IsGenericType)
        {
            return false;
        }

        var isMarked =
            type.Name.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase) || type.HasAttribute("ControllerAttribute");
        return isMarked && !type.HasAttribute("NonControllerAttribute");
    }

    /// <summary>Empty if these attributes take any verb, or may.</summary>
    public static List<string> VerbsOf(IEnumerable<AttributeData> verbAttributes)
    {
        var methods = verbAttributes.SelectMany(HttpMethodsOf).ToList();
        return methods.Contains(null) ? [] : [.. methods.OfType<string>()];
    }

    private static string? AreaOf(INamedTypeSymbol type)
    {
        if (type.OwnMethods().Any(method => method.HasAttribute(RouteValue)))
        {
            return null;
        }

        if (type.AllAttributes().FirstOrDefault(attribute => attribute.Is(RouteValue)) is not { } own)
        {
            return "";
        }

        return own.AttributeClass?.Name == "AreaAttribute" ? own.FirstText() : null;
    }

    private static bool IsAction(IMethodSymbol method) => !method.HasAttribute("NonActionAttribute");

    private static Handler ToAction(IMethodSymbol method, INamedTypeSymbol owner)
    {
        var givenName = method.AllAttributes().FirstOrDefault(attribute => attribute.Is("ActionNameAttribute"));
        var name = givenName?.FirstText() ?? method.Name.WithoutSuffix("Async");
        return new(name, method, HttpMethodsOf(method), owner);
    }

    /// <summary>Empty if the action takes any verb, or may.</summary>
    private static List<string> HttpMethodsOf(IMethodSymbol method)
    {
        var verbAttributes = method.AllAttributes().Where(NamesVerbs).ToList();

        // A [Route] takes every verb when the verb attributes have routes of their own, and an override's route drops
        // those of its base.
        if (method.HasAttribute("RouteAttribute") && (method.IsOverride || verbAttributes.TrueForAll(HasArguments)))
        {
            return [];
        }

        return VerbsOf(verbAttributes);
    }

    private static bool NamesVerbs(AttributeData attribute) =>
        attribute.AttributeClass.Implements("IActionHttpMethodProvider");

    private static bool HasArguments(AttributeData attribute) =>
        attribute.ConstructorArguments.Length + attribute.NamedArguments.Length > 0;

    /// <summary>A null stands for verbs that cannot be known.</summary>
    private static IEnumerable<string?> HttpMethodsOf(AttributeData attribute)
    {
        var name = attribute.AttributeClass?.Name.WithoutSuffix("Attribute");
        if (name == "AcceptVerbs")
        {
            return attribute.ConstructorArguments.SelectMany(Items).Select(UpperCaseText);
        }

        var verb = Array.Find(Verbs, known => name == $"Http{known}");
        return [verb?.ToUpperInvariant()];
    }

    private static IEnumerable<TypedConstant> Items(TypedConstant argument) =>
        argument is { Kind: TypedConstantKind.Array, IsNull: false } ? argument.Values : [argument];

    private static string? UpperCaseText(TypedConstant argument) =>
        argument is { Kind: TypedConstantKind.Primitive, Value: string text } ? text.ToUpperInvariant() : null;
}
