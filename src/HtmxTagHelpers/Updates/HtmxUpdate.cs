using Microsoft.AspNetCore.Html;

namespace HtmxTagHelpers;

/// <summary>An out-of-band update as the handler asked for it, before it is rendered.</summary>
public sealed class HtmxUpdate
{
    private readonly QueuedUpdate _update;

    internal HtmxUpdate(QueuedUpdate update) => _update = update;

    /// <summary>The selector of its place.</summary>
    public string Target => _update.Place.Target;

    /// <summary>How it is put in.</summary>
    public SwapStyle Swap => _update.Place.Swap;

    /// <summary>The name of its partial view or view component; null where it has content.</summary>
    public string? ViewName => _update.PartialName ?? _update.ComponentName;

    /// <summary>The partial view's model, or the view component's arguments.</summary>
    public object? Model => _update.Model;

    /// <summary>Its content; null where it has a view.</summary>
    public IHtmlContent? Content => ViewName is null ? _update.Content : null;
}
