using Microsoft.AspNetCore.Html;

namespace HtmxTagHelpers;

/// <summary>An out-of-band update as it was asked for. It has a partial view, a view component, or content.</summary>
internal sealed record QueuedUpdate(UpdatePlace Place)
{
    public string? PartialName { get; init; }

    public string? ComponentName { get; init; }

    /// <summary>The partial view's model, or the view component's arguments.</summary>
    public object? Model { get; init; }

    public IHtmlContent Content { get; init; } = HtmlString.Empty;

    public async ValueTask<string> RenderAsync(ViewRenderer views) =>
        this switch
        {
            { PartialName: { } partial } => await views.PartialAsync(partial, Model),
            { ComponentName: { } component } => await views.ComponentAsync(component, Model),
            _ => await views.ToHtmlAsync(Content),
        };
}
