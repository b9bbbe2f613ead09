using System.ComponentModel;

namespace HtmxTagHelpers;

/// <summary>The swap styles as text, for code that came from Htmx.Net. New code uses <see cref="SwapStyle"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class HtmxSwap
{
    /// <inheritdoc cref="SwapStyle.InnerHTML"/>
    public const string InnerHtml = "innerHTML";

    /// <inheritdoc cref="SwapStyle.OuterHTML"/>
    public const string OuterHtml = "outerHTML";

    /// <inheritdoc cref="SwapStyle.BeforeBegin"/>
    public const string BeforeBegin = "beforebegin";

    /// <inheritdoc cref="SwapStyle.AfterBegin"/>
    public const string AfterBegin = "afterbegin";

    /// <inheritdoc cref="SwapStyle.BeforeEnd"/>
    public const string BeforeEnd = "beforeend";

    /// <inheritdoc cref="SwapStyle.AfterEnd"/>
    public const string AfterEnd = "afterend";

    /// <inheritdoc cref="SwapStyle.Delete"/>
    public const string Delete = "delete";

    /// <inheritdoc cref="SwapStyle.None"/>
    public const string None = "none";
}
