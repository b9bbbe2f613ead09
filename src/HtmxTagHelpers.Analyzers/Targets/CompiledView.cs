namespace HtmxTagHelpers.Analyzers;

/// <summary>A page or view of the project or a reference, from the attribute by which MVC finds it too.</summary>
internal sealed class CompiledView(IAssemblySymbol assembly, AttributeData item)
{
    private const string IdentityUI = "Microsoft.AspNetCore.Identity.UI";

    /// <summary>Such as /Pages/Index.cshtml. Identity's pages lose the folder of their Bootstrap version when they are added.</summary>
    public string Path { get; } =
        (item.ConstructorArguments[2].Value as string ?? "") is var path && assembly.Name == IdentityUI
            ? path.Replace("/Pages/V5/", "/Pages/").Replace("/Pages/V4/", "/Pages/")
            : path;

    public INamedTypeSymbol? Type =>
        item.ConstructorArguments[0].Value is INamedTypeSymbol { TypeKind: not TypeKind.Error } type ? type : null;

    public bool IsPage => item.ConstructorArguments[1].Value is "mvc.1.0.razor-page";

    public bool IsOwn => assembly is ISourceAssemblySymbol && Type?.IsInSource() == true;

    public bool MayUseUs => assembly.References("HtmxTagHelpers");

    // The arguments are the view's class, its kind and its path.
    public static List<CompiledView> AllIn(Compilation compilation) =>
        [
            .. from assembly in Symbols.ApplicationParts(compilation)
            from item in assembly.GetAttributes()
            where item.Is("RazorCompiledItemAttribute") && item.ConstructorArguments.Length == 3
            select new CompiledView(assembly, item),
        ];
}
