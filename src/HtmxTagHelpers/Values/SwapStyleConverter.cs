using System.ComponentModel;
using System.Globalization;

namespace HtmxTagHelpers;

/// <summary>Reads a style's name from configuration.</summary>
internal sealed class SwapStyleConverter : TypeConverter
{
    private static readonly SwapStyle[] Styles =
    [
        SwapStyle.InnerHTML,
        SwapStyle.OuterHTML,
        SwapStyle.TextContent,
        SwapStyle.BeforeBegin,
        SwapStyle.AfterBegin,
        SwapStyle.BeforeEnd,
        SwapStyle.AfterEnd,
        SwapStyle.Delete,
        SwapStyle.None,
        SwapStyle.InnerMorph,
        SwapStyle.OuterMorph,
    ];

    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        Array.Find(Styles, style => style.Name.Equals(value as string, StringComparison.OrdinalIgnoreCase))
        ?? throw new FormatException(
            $"'{value}' is no swap style. Use one of: {string.Join(", ", Styles.Select(style => style.Name))}."
        );
}
