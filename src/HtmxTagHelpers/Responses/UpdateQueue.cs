using System.Text;
using Microsoft.AspNetCore.Html;

namespace HtmxTagHelpers;

/// <summary>The out-of-band updates that wait for the end of the response.</summary>
internal sealed class UpdateQueue(PendingResponse pending)
{
    private readonly Queue<(UpdatePlace Place, Func<ViewRenderer, Task<IHtmlContent>> Render)> _waiting = new();

    public bool IsEmpty => _waiting.Count == 0;

    public void Add(UpdatePlace place, Func<ViewRenderer, Task<IHtmlContent>> render)
    {
        if (pending.Http.Request.IsHtmx())
        {
            _waiting.Enqueue((place, render));
        }
    }

    /// <summary>Renders one after another, because partials may share a DbContext. One may queue more.</summary>
    public async Task<string> RenderAsync()
    {
        var views = new ViewRenderer(pending.Http);
        var html = new StringBuilder();
        while (_waiting.TryDequeue(out var update))
        {
            html.Append(update.Place.Wrap(views.ToHtml(await update.Render(views))));
        }

        return html.ToString();
    }

    public void DropWithWarning(string reason)
    {
        Log.UpdatesDropped(Log.For(pending.Http), _waiting.Count, reason);
        _waiting.Clear();
    }
}
