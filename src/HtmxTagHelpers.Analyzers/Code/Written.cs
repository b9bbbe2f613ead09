using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A name or value that an attribute or an argument gives, and its place.</summary>
internal sealed class Written(string? text, TextSpan span)
{
    /// <summary>Null if it is computed.</summary>
    public string? Text => text;

    public TextSpan Span => span;

    /// <summary>Such as __id__ or {id}, which a script replaces.</summary>
    public bool IsPlaceholder => text is not null && (text.HasPrefix("_") || text.IndexOfAny(['{', '$']) >= 0);

    public static Written? Of(HtmlAttribute? attribute) =>
        attribute is null ? null : new(attribute.Literal, attribute.ValueSpan);
}
