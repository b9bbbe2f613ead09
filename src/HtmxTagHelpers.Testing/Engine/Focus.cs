namespace HtmxTagHelpers.Testing;

/// <summary>Moves the focus, and fires the events that go with that.</summary>
internal sealed class Focus(LoadedPage page)
{
    public const string Focusable = "a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]";

    private bool _isLeft;

    /// <summary>The element that has the focus, or that the user has filled and left for no other.</summary>
    public IElement? Element { get; private set; }

    public IElement? InPage => Element?.IsInPage() == true ? Element : null;

    public void MoveTo(IElement? element)
    {
        if (element == Element && !_isLeft)
        {
            return;
        }

        Leave();
        (Element, _isLeft) = (element, false);
        Fire("focus", "focusin");
    }

    /// <summary>For a swap that has taken its element away. One that the user had left is not entered again.</summary>
    public void HandOver(IElement? nextFocus)
    {
        if (_isLeft)
        {
            Element = nextFocus;
        }
        else
        {
            MoveTo(nextFocus);
        }
    }

    /// <summary>A morph keeps the element itself, where the client has a new one.</summary>
    public void KeepOn(IElement? replacement) => Element = replacement;

    public void MoveInto(IElement dialog) =>
        MoveTo(dialog.QuerySelector("[autofocus]") ?? TabStopsIn(dialog).FirstOrDefault() ?? dialog);

    public void MoveToAutofocus(IEnumerable<IElement> arrived)
    {
        if (
            arrived.FirstOrDefault(element => element.HasAttribute("autofocus") && page.Reach.Has(element)) is { } first
        )
        {
            MoveTo(first);
        }
    }

    /// <summary>Does what the Tab key does. After the last stop, the focus leaves the page.</summary>
    public void MoveOn()
    {
        var order = TabStopsIn(page.Body).Concat(InPage is null ? [] : [InPage]).ToHashSet();
        var stops = page
            .Document.All.Where(order.Contains)
            .OrderBy(stop => TabIndexOf(stop) is > 0 and var index ? index : int.MaxValue)
            .ToList();
        MoveTo(stops.Skip(InPage is null ? 0 : stops.IndexOf(InPage) + 1).FirstOrDefault(IsStopOfItsGroup));
    }

    public void Leave()
    {
        if (!_isLeft)
        {
            _isLeft = true;
            Fire("blur", "focusout");
        }
    }

    private static decimal TabIndexOf(IElement element) => Fields.Number(element.GetAttribute("tabindex")) ?? 0;

    /// <summary>A group of radio buttons is one stop, at its checked button.</summary>
    private bool IsStopOfItsGroup(IElement stop) =>
        stop is not IHtmlInputElement { Type: "radio" } radio
        || Fields.IsChecked(radio)
        || !Fields.RadioGroupOf(radio).Exists(other => other.IsChecked || other == Element);

    private IEnumerable<IElement> TabStopsIn(IElement root) =>
        Selectors
            .Within(root, Focusable)
            .Where(stop => TabIndexOf(stop) >= 0 && !Fields.IsDisabled(stop) && page.Reach.Has(stop));

    private void Fire(string own, string bubbling)
    {
        if (InPage is { } element)
        {
            page.Triggers.Fire(new(own, element) { IsByUser = true, Bubbles = false });
            page.Triggers.Fire(new(bubbling, element) { IsByUser = true });
        }
    }
}
