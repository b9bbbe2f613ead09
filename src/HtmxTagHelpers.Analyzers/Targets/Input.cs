using System.Globalization;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A parameter or a bound property that is read from one piece of text.</summary>
/// <param name="name">The name by which it is bound.</param>
/// <param name="type">Without any Nullable around it.</param>
/// <param name="isRequired">Whether its type and default say that it expects a value.</param>
internal sealed class Input(string name, ITypeSymbol type, bool isRequired)
{
    public string Name => name;

    public string TypeName => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    public bool IsRequired => isRequired;

    /// <summary>The names that an enum takes.</summary>
    public IEnumerable<string> Choices =>
        type.TypeKind == TypeKind.Enum ? type.GetMembers().OfType<IFieldSymbol>().Select(member => member.Name) : [];

    /// <summary>Only where that is certain.</summary>
    public bool Refuses(string text) =>
        text.Trim().Length > 0
        && type switch
        {
            { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_UInt64 } => !IsInteger(text),
            { SpecialType: SpecialType.System_Boolean } => !bool.TryParse(text, out _),
            { Name: nameof(Guid), ContainingNamespace.Name: nameof(System) } => !Guid.TryParse(text, out _),

            // An attribute may give the enum a converter or a binder.
            { TypeKind: TypeKind.Enum } when type.GetAttributes().All(attribute => attribute.Is("FlagsAttribute")) =>
                !text.Split(',').All(part => IsInteger(part) || Choices.Any(part.Trim().IsSameAs)),
            _ => false,
        };

    // MVC's converter also reads 0x1F, #1F and &h1F.
    private static bool IsInteger(string text) =>
        decimal.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out _)
        || text.IndexOfAny(['#', '&']) == 0
        || text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
}
