using System.Collections.Immutable;
using System.Globalization;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace HtmxTagHelpers;

/// <summary>
/// An immutable set of targets by status, begun with <see cref="ResponseTargets"/>. The most specific pattern wins.
/// </summary>
public sealed class ResponseTargetSet : IHtmlContentContainer
{
    private ResponseTargetSet(ImmutableArray<(string Pattern, string Selector)> targets) => Targets = targets;

    internal static ResponseTargetSet Empty { get; } = new([]);

    internal ImmutableArray<(string Pattern, string Selector)> Targets { get; }

    internal StatusTargets Spec => new(Targets);

    /// <summary>Sends one status to <paramref name="selector"/>.</summary>
    public ResponseTargetSet Status(int status, string selector) =>
        With(status.ToString(CultureInfo.InvariantCulture), selector, nameof(status));

    /// <summary>
    /// Sends the statuses that match a pattern, such as <c>40*</c> or <c>4xx</c>, to <paramref name="selector"/>.
    /// </summary>
    public ResponseTargetSet Status(string pattern, string selector) => With(pattern, selector, nameof(pattern));

    /// <summary>Sends 400 to 499 to <paramref name="selector"/>.</summary>
    public ResponseTargetSet ClientError(string selector) => Status("4xx", selector);

    /// <summary>Sends 500 to 599 to <paramref name="selector"/>.</summary>
    public ResponseTargetSet ServerError(string selector) => Status("5xx", selector);

    /// <summary>Sends 400 to 599 to <paramref name="selector"/>.</summary>
    public ResponseTargetSet AnyError(string selector) => Status(StatusPattern.AnyError, selector);

    /// <summary>Sends every status but 200 to <paramref name="selector"/>.</summary>
    public ResponseTargetSet Any(string selector) => Status(StatusPattern.Any, selector);

    /// <summary>The attributes as HTML, for the htmx version of the current request's app.</summary>
    public override string ToString() => HtmlText.Render(Spell(new HtmlContentBuilder()));

    void IHtmlContent.WriteTo(TextWriter writer, HtmlEncoder encoder) =>
        Spell(new HtmlContentBuilder()).WriteTo(writer, encoder);

    void IHtmlContentContainer.CopyTo(IHtmlContentBuilder builder) => Spell(builder);

    void IHtmlContentContainer.MoveTo(IHtmlContentBuilder builder) => Spell(builder);

    internal ResponseTargetSet Merge(ResponseTargetSet later) =>
        later.Targets.Aggregate(this, (merged, target) => merged.Status(target.Pattern, target.Selector));

    private ResponseTargetSet With(string pattern, string selector, string parameter)
    {
        ArgumentNullException.ThrowIfNull(pattern, parameter);
        var normal = StatusPattern.Normalize(pattern)
            ?? throw new ArgumentException(StatusPattern.WhyNot(pattern), parameter);
        return new(Targets.RemoveAll(earlier => earlier.Pattern == normal).Add((normal, HxSelector.Place(selector))));
    }

    private IHtmlContentBuilder Spell(IHtmlContentBuilder builder)
    {
        var attributes = new AttributeWriter(Dialect.Current);
        Dialect.Current.WriteResponseTargets(attributes, Spec);
        return attributes.WriteTo(builder);
    }
}
