namespace HtmxTagHelpers.Testing;

/// <summary>One dialog that a link with hx-dialog opens, with the address of its page.</summary>
internal sealed class PageDialog
{
    public PageDialog(LoadedPage page, IElement link, Uri url)
    {
        Link = link;
        Url = url;
        Address = new(url.GetLeftPart(UriPartial.Query));
        Outer = page.Dialogs.Around(link);
        TargetIds = Records.Own(link, "target") is { Length: > 0 } target
            ? [.. Selectors.All(link, target).Select(part => part.Id)]
            : [];

        Element = page.Document.CreateElement("dialog");
        Element.ClassName = "htmx-dialog";
        Element.SetAttribute("hx-boost", "false");
        Element.SetAttribute("hx-boost:inherited", "false");
        Element.InnerHtml =
            """<div class="htmx-dialog-content"></div><button type="button" class="htmx-dialog-close">×</button>""";
        (Content, CloseButton) = (Element.Children[0], Element.Children[1]);
        (link.Closest("dialog,.modal") ?? page.Body).Prepend(Element);
    }

    public IElement Link { get; }

    /// <summary>Where the link leads, with its fragment.</summary>
    public Uri Url { get; }

    /// <summary>That of the view that it shows now.</summary>
    public Uri Address { get; set; }

    /// <summary>The dialog whose page lies beneath, if that is not the tab's.</summary>
    public PageDialog? Outer { get; }

    /// <summary>Of what the link's hx-target names. A part without an id is null.</summary>
    public List<string?> TargetIds { get; }

    public IElement Element { get; }

    public IElement Content { get; }

    public IElement CloseButton { get; }

    /// <summary>Names it and its button for screen readers, from what the server has said of a whole view.</summary>
    public void Name(FormValues told, string? defaultCloseName)
    {
        const string Label = "aria-label";
        var heading = (Content.QuerySelector("h1,h2,h3") ?? Link).TextContent.Trim();
        var title = told.Get("title") is { Length: > 0 } stated ? stated : Element.GetAttribute(Label);
        Element.SetAttribute(Label, title ?? heading);
        CloseButton.SetAttribute(Label, told.Get("close") ?? CloseButton.GetAttribute(Label) ?? defaultCloseName);
    }
}
