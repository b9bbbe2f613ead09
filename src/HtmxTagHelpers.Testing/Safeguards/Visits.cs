namespace HtmxTagHelpers.Testing;

/// <summary>Leaves to the browser what our script leaves to it: the GET of an error page, a file or another layout.</summary>
internal static class Visits
{
    public static bool NeedsFullLoad(LoadedPage page, Exchange exchange, Response response)
    {
        var isDirected =
            response.LeavesPage
            || response.IsStream
            || response.Download is not null
            || response["HX-Retarget"] is not null;
        if (!exchange.IsNavigation || isDirected || !page.Safeguards.Applies(on => on.Navigation, exchange.Element))
        {
            return false;
        }

        if (response.Status >= 400)
        {
            return !exchange.IsBoosted
                || (page.Settings!.ErrorTarget is null && !page.Dialect.Plan(exchange, response).HasOwnTarget);
        }

        var mergesHeads = page.Document.QuerySelector("script[src*=head-support],script[src*=hx-head]") is not null;
        return response.IsDocument
            ? !mergesHeads && !FilesOf(Markup.Parse(response.Text)).SetEquals(FilesOf(page.Document))
            : !response.IsHtml && response.Status != 204;
    }

    private static HashSet<string?> FilesOf(IHtmlDocument document) =>
        [
            .. Selectors
                .Within(document.Head!, "link[rel=stylesheet],script[src]")
                .Select(file => file.GetAttribute("href") ?? file.GetAttribute("src")),
        ];
}
