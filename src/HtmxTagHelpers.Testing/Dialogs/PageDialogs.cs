namespace HtmxTagHelpers.Testing;

/// <summary>Opens and closes the dialogs of links with hx-dialog.</summary>
internal sealed class PageDialogs(LoadedPage page)
{
    private readonly List<PageDialog> _dialogs = [];

    public PageDialog? Around(IElement element) =>
        element.Closest(".htmx-dialog") is { } around ? _dialogs.Find(dialog => dialog.Element == around) : null;

    /// <summary>In a dialog, ?handler=Save means the dialog's page, and not the tab's.</summary>
    public Uri Resolve(IElement element, string url) =>
        Around(element) is { } dialog && Uri.TryCreate(dialog.Address, url, out var own) ? own : page.Resolve(url);

    /// <summary>Takes a click on a link that opens a dialog, or that leads from one to the page beneath.</summary>
    public bool TryFollow(IElement link, Uri url)
    {
        var isForBrowser =
            link.Matches("[download],[href^='#']") || link.GetAttribute("target") is not (null or "" or "_self");
        if (isForBrowser || page.Settings is null || !page.Connection.IsOwn(url))
        {
            return false;
        }

        if (link.HasAttribute("data-htmx-dialog"))
        {
            Open(link, url);
            return true;
        }

        if (Around(link) is { } dialog && new PageBeneath(page, dialog).IsAt(url.AbsoluteUri))
        {
            page.Modals.Dismiss(dialog.Element);
            return true;
        }

        return false;
    }

    /// <summary>For before htmx takes new content in.</summary>
    public void AdoptContent()
    {
        _dialogs.RemoveAll(dialog => !dialog.Element.IsInPage());
        _dialogs.ForEach(dialog => PlainMarkup.Adopt(dialog.Content, dialog.Address));
    }

    /// <summary>For one that has closed, or whose page has not come. Other modals stay in the page.</summary>
    public void RemoveIfClosed(IElement? element)
    {
        if (element?.HasAttribute("open") == false && _dialogs.RemoveAll(dialog => dialog.Element == element) > 0)
        {
            element.Remove();
        }
    }

    public void RemoveAll() => _dialogs.ForEach(dialog => dialog.Element.Remove());

    private void Open(IElement link, Uri url)
    {
        var dialog = new PageDialog(page, link, url);
        _dialogs.Add(dialog);
        var exchange = page.Requests.ExchangeFor(dialog.Content, new("GET", dialog.Address.AbsoluteUri)) with
        {
            Target = dialog.Content,
            IsByUser = true,
        };
        page.Requests.Send(exchange, page.Requests.Build(exchange));
    }
}
