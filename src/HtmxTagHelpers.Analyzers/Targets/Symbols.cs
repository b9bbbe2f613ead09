namespace HtmxTagHelpers.Analyzers;

internal static class Symbols
{
    private const string Framework = "Microsoft.AspNetCore.Mvc";

    /// <summary>The project's assembly, and the others in which MVC would look for pages and controllers.</summary>
    public static IEnumerable<IAssemblySymbol> ApplicationParts(Compilation compilation) =>
        compilation
            .SourceModule.ReferencedAssemblySymbols.Where(assembly =>
                !assembly.Name.StartsWith(Framework, StringComparison.Ordinal)
                && assembly.Modules.Any(module =>
                    module.ReferencedAssemblies.Any(reference =>
                        reference.Name.StartsWith(Framework, StringComparison.Ordinal)
                    )
                )
            )
            .Prepend(compilation.Assembly);

    public static IEnumerable<INamedTypeSymbol> AndBases(this INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }

    /// <summary>Whether a base class is missing, as it is while code is being typed.</summary>
    public static bool IsBroken(this INamedTypeSymbol type) =>
        type.AndBases().Any(part => part.TypeKind == TypeKind.Error);

    public static bool Is(this AttributeData attribute, string name) =>
        attribute.AttributeClass.AndBases().Any(type => type.Name == name);

    public static IEnumerable<AttributeData> AllAttributes(this INamedTypeSymbol type) =>
        type.AndBases().SelectMany(part => part.GetAttributes());

    public static IEnumerable<AttributeData> AllAttributes(this IMethodSymbol method) =>
        method.GetAttributes().Concat(method.OverriddenMethod?.AllAttributes() ?? []);

    public static string? FirstText(this AttributeData attribute) =>
        attribute.ConstructorArguments.FirstOrDefault() is { Kind: TypedConstantKind.Primitive, Value: string text }
            ? text
            : null;

    /// <summary>The public instance methods that the app's own classes give a type.</summary>
    public static IEnumerable<IMethodSymbol> OwnMethods(this INamedTypeSymbol type)
    {
        var methods = type.AndBases()
            .TakeWhile(part =>
                part.SpecialType != SpecialType.System_Object
                && part.ContainingAssembly?.Name.StartsWith(Framework, StringComparison.Ordinal) != true
            )
            .SelectMany(part => part.GetMembers().OfType<IMethodSymbol>())
            .Where(method =>
                method
                    is {
                        MethodKind: MethodKind.Ordinary,
                        DeclaredAccessibility: Accessibility.Public,
                        IsStatic: false,
                        IsGenericMethod: false
                    }
            )
            .ToList();
        var overridden = new HashSet<ISymbol?>(
            methods.Select(method => method.OverriddenMethod),
            SymbolEqualityComparer.Default
        );
        return methods.Where(method => !overridden.Contains(method));
    }

    public static string WithoutSuffix(
        this string name,
        string suffix,
        StringComparison comparison = StringComparison.Ordinal
    ) => name.EndsWith(suffix, comparison) ? name.Substring(0, name.Length - suffix.Length) : name;
}
