namespace HtmxTagHelpers.Analyzers;

/// <summary>The names that model binding reads for one handler.</summary>
internal sealed class Inputs
{
    private const int DeepestModel = 3;

    private static readonly HashSet<string> TakeAnything =
    [
        "HttpContext",
        "HttpRequest",
        "IFormCollection",
        "IQueryCollection",
        "Object",
    ];

    private static readonly string[] NotFromValues =
    [
        "FromServicesAttribute",
        "FromKeyedServicesAttribute",
        "FromHeaderAttribute",
        "BindNeverAttribute",
    ];

    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);
    private bool _takesAnything;

    public List<Input> Simple { get; } = [];

    /// <summary>Null if it may take any name.</summary>
    public static Inputs? Of(IMethodSymbol method, INamedTypeSymbol? owner)
    {
        var inputs = new Inputs();
        foreach (var parameter in method.Parameters)
        {
            inputs.Add(parameter, parameter.Type, IsRequired(parameter), depth: 0);
        }

        var bindsAll = owner?.HasAttribute("BindPropertiesAttribute") == true;
        foreach (
            var property in PropertiesOf(owner)
                .Where(one => (bindsAll && one.SetMethod is not null) || one.GetAttributes().Any(Binds))
        )
        {
            inputs.Add(property, property.Type, isRequired: false, depth: 0);
        }

        return inputs._takesAnything ? null : inputs;
    }

    /// <summary>Also for a part of a model or a list, such as filter.Min or ids[0].</summary>
    public bool Has(string name) =>
        _names.Contains(name) || _names.Contains(name.Split('.', '[')[0]) || name.HasPrefix("[");

    // An unticked checkbox sends nothing, so a bool never expects a value.
    private static bool IsRequired(IParameterSymbol parameter) =>
        !parameter.HasExplicitDefaultValue
        && parameter.NullableAnnotation != NullableAnnotation.Annotated
        && parameter.Type.SpecialType != SpecialType.System_Boolean
        && (parameter.Type.IsValueType || parameter.NullableAnnotation == NullableAnnotation.NotAnnotated);

    private static bool Binds(AttributeData attribute) => attribute.AttributeClass.Implements("IBindingSourceMetadata");

    private static IEnumerable<IPropertySymbol> PropertiesOf(ITypeSymbol? type) =>
        (type as INamedTypeSymbol)
            .AndBases()
            .TakeWhile(part => !part.IsFrameworks())
            .SelectMany(part => part.GetMembers().OfType<IPropertySymbol>())
            .Where(property => property is { IsStatic: false, DeclaredAccessibility: Accessibility.Public });

    private static bool IsSimple(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String
        || type.TypeKind == TypeKind.Enum
        || type.GetMembers("TryParse").Any();

    private static bool HasOwnBinder(ITypeSymbol type, IEnumerable<AttributeData> attributes) =>
        type.GetMembers("BindAsync").Any()
        || attributes.Concat(type.GetAttributes()).Any(attribute => Binds(attribute) && MayNameBinder(attribute));

    private static bool MayNameBinder(AttributeData attribute) =>
        attribute.AttributeClass is not { IsGenericType: false } kind
        || !kind.IsFrameworks()
        || attribute.ConstructorArguments.Length > 0
        || attribute.NamedArguments.Any(argument => argument.Key == "BinderType");

    private void Add(ISymbol symbol, ITypeSymbol declared, bool isRequired, int depth)
    {
        var attributes = symbol.GetAttributes();
        if (attributes.Any(attribute => NotFromValues.Any(attribute.Is)))
        {
            return;
        }

        var type = declared.WithoutNullable();
        var givenName = attributes
            .Where(attribute => attribute.AttributeClass.Implements("IModelNameProvider"))
            .Select(attribute => attribute.NamedText("Name") ?? attribute.NamedText("Prefix"))
            .FirstOrDefault(given => given is not null);
        var name = givenName ?? symbol.Name;
        _names.Add(name);
        _names.Add(name.Split('.')[0]);
        _takesAnything |= type.TypeKind == TypeKind.Error || HasOwnBinder(type, attributes);
        if (depth == 0)
        {
            // Without its own name in the request, a dictionary takes every key.
            _takesAnything |= TakeAnything.Contains(type.Name) || type.Name.Contains("Dictionary");
        }

        if (IsSimple(type))
        {
            if (depth == 0 && !attributes.Any(attribute => attribute.Is("FromBodyAttribute")))
            {
                Simple.Add(new(name, type, isRequired));
            }
        }
        else if (depth == 0 || (depth < DeepestModel && attributes.Any(Binds)))
        {
            // A model's properties bind without its name too.
            foreach (var property in PropertiesOf(type))
            {
                Add(property, property.Type, isRequired: false, depth + 1);
            }
        }
    }
}
