namespace HtmxTagHelpers.Testing;

/// <summary>Opens and closes dialogs, Bootstrap modals and popovers.</summary>
internal sealed class Modals(LoadedPage page)
{
    private readonly List<(IElement Element, IElement? Opener)> _opened = [];

    /// <summary>What the client has opened. The topmost is last.</summary>
    public List<IElement> Opened =>
        [.. _opened.Select(entry => entry.Element).Where(element => element.IsInPage() && IsOpen(element))];

    /// <summary>The modal that covers the rest of the page.</summary>
    public IElement? Top =>
        Opened.FindLast(element => !element.HasAttribute("popover")) ?? page.Document.QuerySelector(".modal.show");

    /// <summary>Other stylesheets have a class of that name too, for a box that is always shown.</summary>
    public static bool IsBootstraps(IElement element) =>
        element.LocalName != "dialog"
        && element.ClassList.Contains("modal")
        && (
            element.Matches(".fade,:has(.modal-dialog)")
            || element.Owner!.QuerySelector("link[href*=bootstrap],script[src*=bootstrap]") is not null
        );

    public static void MarkClosed(IElement modal)
    {
        modal.RemoveAttribute("open");
        if (modal.ClassList.Contains("show"))
        {
            modal.ClassList.Remove("show");
        }
    }

    public bool IsOpen(IElement element) =>
        element.HasAttribute("popover")
            ? _opened.Exists(entry => entry.Element == element)
            : element.HasAttribute("open") || element.ClassList.Contains("show");

    public void Open(IElement element)
    {
        if (Opened.Contains(element))
        {
            return;
        }

        _opened.RemoveAll(entry => entry.Element == element);
        _opened.Add((element, page.Focus.Element));
        if (element.HasAttribute("popover"))
        {
            Tell(element, "toggle");
        }
        else if (element.LocalName == "dialog")
        {
            element.SetAttribute("open", "");
            page.Focus.MoveInto(element);
        }
        else
        {
            element.ClassList.Add("show");
            Tell(element, "show.bs.modal", "shown.bs.modal");
        }
    }

    public void Close(IElement element)
    {
        if (!IsOpen(element))
        {
            return;
        }

        var opener = _opened.Find(entry => entry.Element == element).Opener;
        _opened.RemoveAll(entry => entry.Element == element);
        if (element.HasAttribute("popover"))
        {
            Tell(element, "toggle");
            return;
        }

        MarkClosed(element);
        if (opener?.IsInPage() == true && element.LocalName == "dialog")
        {
            page.Focus.MoveTo(opener);
        }

        Tell(element, element.LocalName == "dialog" ? ["close"] : ["hide.bs.modal", "hidden.bs.modal"]);
        page.Dialogs.RemoveIfClosed(element);
    }

    /// <summary>For the user's own wish to close it, which may lose their input.</summary>
    public void Dismiss(IElement element)
    {
        if (!element.HasAttribute("popover"))
        {
            page.FormOmissions.NoteLeaving(element);
        }

        Close(element);
    }

    /// <summary>Does for modals what Bootstrap's own listener does.</summary>
    public void NoteClick(IElement clicked)
    {
        if (clicked.Closest("[data-bs-dismiss=modal]")?.Closest(".modal") is { } around)
        {
            Dismiss(around);
        }

        if (
            clicked.Closest("[data-bs-toggle=modal]") is { } toggle
            && (toggle.GetAttribute("data-bs-target") ?? toggle.GetAttribute("href")) is { Length: > 1 } selector
            && Selectors.Within(page.Document, selector) is [var modal, ..]
        )
        {
            Opened.FindAll(other => other != modal && IsBootstraps(other)).ForEach(Close);
            Open(modal);
        }
    }

    /// <summary>Does what the Escape key does.</summary>
    public void CancelTopmost()
    {
        if (
            (Opened.LastOrDefault() ?? Top) is { } top
            && !top.Matches("[data-bs-keyboard=false],[closedby=none],[popover=manual]")
        )
        {
            Tell(top, top.LocalName == "dialog" ? ["cancel"] : []);
            Dismiss(top);
        }
    }

    /// <summary>Whether a swap had taken an open Bootstrap modal away, of which our script clears the backdrop.</summary>
    public bool ForgetSwappedOut() =>
        _opened.RemoveAll(entry => entry.Element.ClassList.Contains("show") && !entry.Element.IsInPage()) > 0;

    private void Tell(IElement element, params string[] events) =>
        Array.ForEach(events, name =>
            page.Triggers.Fire(new(name, element) { Bubbles = name.Contains(".bs.", StringComparison.Ordinal) })
        );
}
