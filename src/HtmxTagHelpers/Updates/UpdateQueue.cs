using System.Text;

namespace HtmxTagHelpers;

/// <summary>
/// A response's out-of-band updates: first as they were asked for, then as HTML, until they are sent.
/// </summary>
internal sealed class UpdateQueue(HttpContext http, Dialect dialect)
{
    private readonly List<QueuedUpdate> _updates = [];
    private readonly StringBuilder _html = new();
    private int _rendered;

    public bool IsEmpty => _updates.Count == 0;

    public IReadOnlyList<QueuedUpdate> All => _updates;

    public void Add(QueuedUpdate update) => _updates.Add(update);

    /// <summary>Renders one after another, because partials may share a DbContext. One may queue more.</summary>
    public async Task RenderAsync()
    {
        var views = ViewRenderer.Of(http);
        while (_rendered < _updates.Count)
        {
            var update = _updates[_rendered++];
            _html.Append(update.Place.Wrap(await update.RenderAsync(views), dialect));
        }
    }

    /// <summary>Renders those that still wait, and empties the queue.</summary>
    public async Task<string> TakeHtmlAsync()
    {
        await RenderAsync();
        var html = _html.ToString();
        Clear();
        return html;
    }

    public void DropWithWarning(string reason)
    {
        Log.UpdatesDropped(Log.For(http), _updates.Count, reason);
        Clear();
    }

    private void Clear()
    {
        _updates.Clear();
        _html.Clear();
        _rendered = 0;
    }
}
