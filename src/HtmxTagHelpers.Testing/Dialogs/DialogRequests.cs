namespace HtmxTagHelpers.Testing;

/// <summary>Marks the requests from a dialog, keeps the views that come back in it, and closes it for a redirect.</summary>
internal sealed class DialogRequests(LoadedPage page)
{
    public const string Header = "HX-Dialog";

    private const string ViewHeader = "HX-Dialog-View";

    public static void AddHeaders(Exchange exchange)
    {
        if (exchange.Dialog is not null)
        {
            exchange.Headers[Header] = exchange.WantsDialogPage ? "page" : "part";
        }

        if (exchange.WantsDialogPage)
        {
            exchange.Headers["Cache-Control"] = "no-cache";
        }
    }

    /// <summary>Closes the dialog for a redirect. Tells whether htmx is to ignore the response.</summary>
    public bool TryTakeOver(Exchange exchange, Response response)
    {
        if (exchange.Dialog is not { } dialog || response.Status >= 400)
        {
            return false;
        }

        if ((response["HX-Redirect"] ?? Relocation.In(response)?.Path) is { } destination)
        {
            return TryReturn(dialog, destination);
        }

        // For a picture or a static page, the link is what it would be without script.
        var isNoView =
            response[ViewHeader] is null && response.Download is null && (response.IsDocument || !response.IsHtml);
        if (exchange.Element == dialog.Content && isNoView)
        {
            page.Tab.Navigate(new("GET", dialog.Url));
            return true;
        }

        return false;
    }

    /// <summary>Where a response goes that fills its dialog; null for any other.</summary>
    public Placement? Place(Exchange exchange, Response response)
    {
        var isView = response[ViewHeader] is not null;
        if (
            exchange.Dialog is not { } dialog
            || (response["HX-Retarget"] ?? response["HX-Reswap"]) is not null
            || (isView ? SelectsPart(exchange.Element, dialog) : !IsInPlaceOfView(exchange, response))
        )
        {
            return null;
        }

        // After "Next", Save is for the next record. A button's own POST to its page leaves the address.
        var isOtherPage = !response.Url.AbsolutePath.Equals(
            dialog.Address.AbsolutePath,
            StringComparison.OrdinalIgnoreCase
        );
        if (isView && (exchange.Method == "GET" || exchange.WantsDialogPage || isOtherPage))
        {
            dialog.Address = response.Url;
        }

        return new()
        {
            Target = dialog.Content,
            Swap = new("innerHTML") { IgnoresTitle = true },
            KeepsText = true,
        };
    }

    /// <summary>For after the swap of a response's main content.</summary>
    public void Show(Exchange exchange, Response response, Placement placement)
    {
        if (exchange.Dialog is not { } dialog || placement.Target != dialog.Content || !dialog.Content.IsInPage())
        {
            return;
        }

        // A failure opens nothing, even where the app has htmx swap errors in.
        if (response.Status >= 400 && !page.Modals.IsOpen(dialog.Element))
        {
            return;
        }

        dialog.Name(
            FormValues.InQuery(response[ViewHeader]?.TrimStart('?')),
            page.Settings!.Text.GetValueOrDefault("dismiss")
        );
        page.Modals.Open(dialog.Element);
        var invalid = Selectors.Within(dialog.Content, NextFocus.Invalid).Find(Records.TakesInput);
        var inside = page.Focus.InPage is { } focused && dialog.Element.Contains(focused) ? focused : dialog.Element;
        page.Focus.MoveTo(invalid ?? inside);
    }

    private static bool IsInPlaceOfView(Exchange exchange, Response response) =>
        exchange.WantsDialogPage
        && (response.Status is < 400 and not (204 or 304) || (response.Status == 422 && response["HX-Error"] is null));

    private bool SelectsPart(IElement element, PageDialog dialog) =>
        !PlainMarkup.IsAdopted(element)
        && page.Dialect.Find(element, "select") is { } select
        && dialog.Content.Contains(select.Owner);

    private bool TryReturn(PageDialog dialog, string destination)
    {
        page.Modals.Close(dialog.Element);
        var beneath = new PageBeneath(page, dialog);
        if (!beneath.IsAt(destination))
        {
            return false;
        }

        beneath.Refresh();
        return true;
    }
}
