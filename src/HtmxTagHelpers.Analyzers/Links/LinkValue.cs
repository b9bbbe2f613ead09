using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <param name="name">Its name in the request.</param>
/// <param name="span">Where that stands.</param>
/// <param name="value">The value itself.</param>
/// <param name="isRouteValue">Whether routing may put it into the path. It never does with hx-vals or a written query.</param>
internal sealed class LinkValue(string name, TextSpan span, Written value, bool isRouteValue)
{
    public string Name => name;

    public TextSpan Span => span;

    public Written Value => value;

    public bool IsRouteValue => isRouteValue;
}
