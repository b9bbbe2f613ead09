namespace HtmxTagHelpers.Testing;

/// <summary>The page beneath a dialog: the tab's, or that of the dialog which has opened it.</summary>
internal sealed class PageBeneath(LoadedPage page, PageDialog dialog)
{
    private Uri Address => dialog.Outer?.Address ?? new(page.Url.GetLeftPart(UriPartial.Query));

    private IElement Root => dialog.Outer?.Content ?? page.Body;

    /// <summary>A URL may leave out this page's query. With another value, as ?id=8 for ?id=7, it means another page.</summary>
    public bool IsAt(string url)
    {
        static string PathOf(Uri url) => url.GetLeftPart(UriPartial.Path).TrimEnd('/');

        return Uri.TryCreate(Address, url, out var wanted)
            && PathOf(wanted).Equals(PathOf(Address), StringComparison.OrdinalIgnoreCase)
            && FormValues.InQueryOf(wanted).TrueForAll(FormValues.InQueryOf(Address).Contains);
    }

    public void Refresh() => page.Tab.Agenda.Add($"the refresh of {Address.PathAndQuery}", RefreshAsync);

    private static IElement? WithId(IElement root, string? id) =>
        Records.In([root]).FirstOrDefault(element => id is not null && element.Id == id);

    private async Task RefreshAsync()
    {
        // The redirect's toasts were kept for a next page, which does not come.
        page.Commands.ShowKept(isNewPage: false);
        var request = new Request("GET", Address);
        if (dialog.Outer is not null)
        {
            (request.Headers["HX-Request"], request.Headers[DialogRequests.Header]) = ("true", "page");
        }

        var response = await page.Refreshes.FetchAsync(request);
        var isRedirected = response.RedirectsTo is not null || response.Url.PathAndQuery != Address.PathAndQuery;
        if (!isRedirected && response is { Status: < 300, IsHtml: true })
        {
            Show(Markup.Parse(dialog.Outer is null ? response.Text : $"<body>{response.Text}"));
        }
        else if (isRedirected && page.Drafts.In(page.Body).Count == 0)
        {
            page.Tab.Reload();
        }
        else
        {
            var failure = page.Settings!.Text.GetValueOrDefault("failure");
            page.Toasts.Add(new($"{failure} ({(isRedirected ? 302 : response.Status)})", ToastKind.Error));
        }
    }

    private void Show(IHtmlDocument answer)
    {
        var whole = answer.Body!;
        Selectors.Within(whole, "[autofocus]").ForEach(field => field.RemoveAttribute("autofocus"));
        if (dialog.Outer is not null)
        {
            PlainMarkup.Adopt(whole, Address);
        }

        // A row that has been deleted, or that has no id, cannot be found in the new page.
        var parts = dialog.TargetIds.ConvertAll(id => (Old: WithId(Root, id), Fresh: WithId(whole, id)));
        if (parts.Count > 0 && parts.TrueForAll(part => part is (not null, not null)))
        {
            parts.ForEach(part => page.Refreshes.Show(part.Old!, part.Fresh!));
        }
        else
        {
            page.Document.Title = dialog.Outer is null ? answer.Title : page.Document.Title;
            page.Refreshes.Show(Root, whole);
        }

        page.Triggers.Process();
    }
}
