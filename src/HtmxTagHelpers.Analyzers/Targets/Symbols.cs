namespace HtmxTagHelpers.Analyzers;

internal static class Symbols
{
    private const string Framework = "Microsoft.AspNetCore.Mvc";

    /// <summary>The project's assembly, and the others in which MVC would look for pages and controllers.</summary>
    public static IEnumerable<IAssemblySymbol> ApplicationParts(Compilation compilation) =>
        compilation
            .SourceModule.ReferencedAssemblySymbols.Where(assembly =>
                !IsMvc(assembly) && assembly.References(Framework)
            )
            .Prepend(compilation.Assembly);

    /// <summary>The top-level types of those assemblies.</summary>
    public static IEnumerable<INamedTypeSymbol> TypesIn(Compilation compilation) =>
        ApplicationParts(compilation).SelectMany(assembly => TypesIn(assembly.GlobalNamespace));

    /// <summary>By its assembly, since apps put classes of their own into Microsoft's namespaces.</summary>
    public static bool IsFrameworks(this ISymbol symbol) =>
        symbol.ContainingAssembly?.Name.HasPrefix("Microsoft.AspNetCore") == true;

    public static bool IsInSource(this ISymbol symbol) => symbol.Locations.Any(location => location.IsInSource);

    public static bool References(this IAssemblySymbol assembly, string prefix) =>
        assembly.Modules.SelectMany(module => module.ReferencedAssemblies).Any(used => used.Name.HasPrefix(prefix));

    public static bool Implements(this ITypeSymbol? type, string name) =>
        type?.AllInterfaces.Any(face => face.Name == name) == true;

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    public static IEnumerable<IMethodSymbol> AndOverridden(this IMethodSymbol method) =>
        (method.OverriddenMethod?.AndOverridden() ?? []).Prepend(method);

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
        method.AndOverridden().SelectMany(one => one.GetAttributes());

    public static bool HasAttribute(this INamedTypeSymbol type, string name) =>
        type.AllAttributes().Any(attribute => attribute.Is(name));

    public static bool HasAttribute(this IMethodSymbol method, string name) =>
        method.AllAttributes().Any(attribute => attribute.Is(name));

    public static string? FirstText(this AttributeData attribute) =>
        attribute.ConstructorArguments.FirstOrDefault() is { Kind: TypedConstantKind.Primitive, Value: string text }
            ? text
            : null;

    public static string? NamedText(this AttributeData attribute, string property) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == property).Value
            is { Kind: TypedConstantKind.Primitive, Value: string text }
            ? text
            : null;

    /// <summary>The public instance methods that the app's own classes give a type.</summary>
    public static IEnumerable<IMethodSymbol> OwnMethods(this INamedTypeSymbol type)
    {
        var methods = type.AndBases()
            .TakeWhile(part => part.SpecialType != SpecialType.System_Object && !IsMvc(part.ContainingAssembly))
            .SelectMany(part => part.GetMembers().OfType<IMethodSymbol>())
            .Where(CanBeRouted)
            .ToList();
        var overridden = new HashSet<ISymbol?>(
            methods.Select(method => method.OverriddenMethod),
            SymbolEqualityComparer.Default
        );
        return methods.Where(method => !overridden.Contains(method));
    }

    private static bool CanBeRouted(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public }
        && !method.IsStatic
        && !method.IsGenericMethod;

    private static bool IsMvc(IAssemblySymbol? assembly) => assembly?.Name.HasPrefix(Framework) == true;

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));
}
