using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>A tab's addresses, and what Back does with them.</summary>
internal sealed class History(Tab tab)
{
    private readonly Dictionary<string, (string Html, string? Title, TokenOwner? Owner)> _snapshots = [];
    private List<(Uri Url, LoadedPage Page)> _entries = [];

    private LoadedPage Page => tab.Page;

    private IElement Root => Page.Document.QuerySelector(Exchange.HistoryElement) ?? Page.Body;

    public void NoteLoad(bool isNewEntry)
    {
        // A page that is loaded again takes over the addresses that htmx had pushed for it.
        if (!isNewEntry && _entries is [.., var (url, replaced)] && url == Page.Url)
        {
            _entries = _entries.ConvertAll(entry => entry.Page == replaced ? (entry.Url, Page) : entry);
        }

        Note(Page.Url, isNewEntry);
    }

    /// <summary>For before the swap, so that the stored copy is of the page that is left.</summary>
    public void Apply(AddressChange change)
    {
        if (Page.Dialect.HasHistory)
        {
            TakeSnapshot();
            Note(Page.Resolve(change.Url), change.IsPush);
        }
    }

    public void Note(Uri url, bool isNewEntry)
    {
        if (!isNewEntry && _entries.Count > 0)
        {
            _entries.RemoveAt(_entries.Count - 1);
        }

        Page.Url = url;
        _entries.Add((url, Page));
    }

    public void Back()
    {
        if (_entries is not [.., var (url, page), _])
        {
            throw new HtmxTestException("There is no earlier page in this tab to go back to.");
        }

        _entries.RemoveAt(_entries.Count - 1);
        if (page == Page)
        {
            Page.Dialogs.RemoveAll();
        }

        var isOnlyAnchor = url.PathAndQuery == Page.Url.PathAndQuery && url.Fragment != Page.Url.Fragment;
        if (page == Page && isOnlyAnchor)
        {
            Page.Url = url;
        }
        else if (page != Page || !TryRestore(url))
        {
            tab.Navigate(new("GET", url), isNewEntry: false);
        }
    }

    private bool TryRestore(Uri url)
    {
        TakeSnapshot();
        Page.Url = url;
        if (_snapshots.TryGetValue(url.PathAndQuery, out var snapshot))
        {
            Page.Content.Apply(snapshot.Html, new() { Target = Root, Swap = new("innerHTML") }, Root);
            Page.Document.Title = snapshot.Title;
            Page.Tokens?.Owner = snapshot.Owner ?? Page.Tokens.Owner;
            Page.Subscriptions.LeaveAll();
            Page.Triggers.Process();
            return true;
        }

        if (Page.Dialect.Restoring(Root, url) is not { } exchange)
        {
            return false;
        }

        Page.Requests.Send(exchange, new(new("GET", url) { Headers = exchange.Headers }, null, Root));
        return true;
    }

    private void TakeSnapshot()
    {
        var isForbidden =
            Page.Settings?.Safeguards?.Navigation == true
            || Page.Document.QuerySelector("[hx-history=false],[data-hx-history=false]") is not null;
        if (!Page.Dialect.KeepsSnapshots || isForbidden)
        {
            return;
        }

        // Our script stores neither tokens nor open modals.
        var copy = (IElement)Root.Clone();
        var pairs = Selectors.Within(Root, "dialog,.modal").Zip(Selectors.Within(copy, "dialog,.modal"));
        foreach (var (_, copied) in pairs.Where(pair => Page.Modals.Opened.Contains(pair.First)))
        {
            Modals.MarkClosed(copied);
        }

        FieldMessages.ClearInCopy(copy);
        var html = Page.Settings is { TokenUrl: not null, Header: { } header }
            ? Regex.Replace(copy.InnerHtml, $@"(&quot;{Regex.Escape(header)}&quot;:&quot;)[\w-]+", "$1")
            : copy.InnerHtml;
        _snapshots[Page.Url.PathAndQuery] = (html, Page.Document.Title, Page.Tokens?.Owner);
    }
}
