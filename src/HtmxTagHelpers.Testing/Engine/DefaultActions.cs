namespace HtmxTagHelpers.Testing;

/// <summary>What the browser itself does after a click or a submit that htmx leaves alone.</summary>
internal sealed class DefaultActions(LoadedPage page)
{
    public void Activate(IElement clicked)
    {
        switch (clicked.Closest("a[href],button,input,summary"))
        {
            case { LocalName: "a" } link when link.GetAttribute("data-bs-toggle") is not (null or "tooltip"):
                break;
            case { LocalName: "a" } link:
                Follow(link);
                break;
            case { LocalName: "summary", ParentElement: { LocalName: "details" } details }:
                Toggle(details);
                break;
            case { } button when page.Dialogs.Around(button) is { } dialog && button == dialog.CloseButton:
                page.Modals.Dismiss(dialog.Element);
                break;
            case { } button when Fields.IsSubmitButton(button) && Fields.FormOf(button) is { } form:
                Submit(form, button);
                break;
            case { } button when Fields.TypeOf(button) == "reset" && Fields.FormOf(button) is { } form:
                page.Triggers.Fire(new("reset", form) { IsByUser = true });
                page.Uploads.Reset(form);
                break;
            case { } button when (button.GetAttribute("commandfor") ?? button.GetAttribute("popovertarget")) is { } id:
                Invoke(button, id);
                break;
        }
    }

    public void Submit(IElement form, IElement? submitter)
    {
        string? Setting(string name) => submitter?.GetAttribute($"form{name}") ?? form.GetAttribute(name);

        if (!Validity.IsSkipped(form, submitter))
        {
            Validity.Require(form);
        }

        // Our script keeps htmx from hearing what only the browser can do.
        var method = Setting("method")?.ToUpperInvariant();
        var isForBrowser =
            submitter is not null
            && (
                (method == "DIALOG" && submitter.HasAttribute("formmethod"))
                || IsElsewhere(submitter.GetAttribute("formtarget"))
            );
        if (!isForBrowser && !page.Triggers.Fire(new("submit", form) { Submitter = submitter, IsByUser = true }))
        {
            return;
        }

        if (method == "DIALOG")
        {
            page.Modals.Close(form.Closest("dialog") ?? form);
            return;
        }

        var isMultipart =
            method == "POST" && "multipart/form-data".Equals(Setting("enctype"), StringComparison.OrdinalIgnoreCase);
        FormValues values =
        [
            .. Fields
                .EntriesOf(form, submitter)
                .Select(value => value with { Text = value.File?.Name ?? FormValues.WithCrLf(value.Text) }),
        ];
        if (method == "POST" && page.Uploads.Refuses(values, submitter ?? form, movesFocus: true))
        {
            return;
        }

        var url = page.Resolve(Setting("action") ?? "");
        var request =
            method == "POST"
                ? new Request("POST", url) { Form = values, IsMultipart = isMultipart }
                : new("GET", values.AsQueryOf(url));
        Go(request, IsElsewhere(Setting("target")), form);
    }

    private static bool IsElsewhere(string? target) =>
        target?.ToLowerInvariant() is not (null or "" or "_self" or "_top" or "_parent");

    private void Follow(IElement link)
    {
        var href = link.GetAttribute("href")!;
        var url = page.Resolve(href);
        if (url.Scheme == "javascript")
        {
            throw Markup.NeedsScript(link, "A javascript: link");
        }

        if (page.Dialogs.TryFollow(link, url))
        {
            return;
        }

        if (href.Contains('#') && url.GetLeftPart(UriPartial.Query) == page.Url.GetLeftPart(UriPartial.Query))
        {
            page.Tab.History.Note(url, isNewEntry: true);
        }
        else if (url.Scheme is "http" or "https")
        {
            var request = new Request("GET", url) { SavesAs = link.GetAttribute("download") };
            Go(request, request.SavesAs is not null || IsElsewhere(link.GetAttribute("target")));
        }
    }

    private void Go(Request request, bool isElsewhere, IElement? form = null)
    {
        if (isElsewhere)
        {
            page.Tab.SendAside(request);
        }
        else
        {
            page.Tab.Navigate(request, sentForm: form);
        }
    }

    private void Toggle(IElement details)
    {
        if (!details.RemoveAttribute("open"))
        {
            details.SetAttribute("open", "");
        }

        page.Triggers.Fire(new("toggle", details) { Bubbles = false });
    }

    private void Invoke(IElement button, string id)
    {
        var dialog = page.Document.GetElementById(id) ?? throw Selectors.Missing(button, id, "commandfor");
        var popoverCommand = $"{button.GetAttribute("popovertargetaction") ?? "toggle"}-popover";
        switch (button.HasAttribute("commandfor") ? button.GetAttribute("command") : popoverCommand)
        {
            case "show-modal" or "show-popover":
            case "toggle-popover" when !page.Modals.IsOpen(dialog):
                page.Modals.Open(dialog);
                break;
            case "close" or "request-close" or "hide-popover" or "toggle-popover":
                page.Modals.Close(dialog);
                break;
        }
    }
}
