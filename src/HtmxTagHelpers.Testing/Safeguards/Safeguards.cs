namespace HtmxTagHelpers.Testing;

/// <summary>Does around each swap what a test can see of our script's safeguards.</summary>
internal sealed class Safeguards(LoadedPage page)
{
    private bool _hasToldOfSignIn;

    /// <summary>Whose response is being applied; null for a stream's message.</summary>
    public Exchange? Cause { get; set; }

    private bool IsBackground => Cause?.IsBackground != false;

    public bool Applies(Func<SafeguardSettings, bool> isOn, IElement element) =>
        page.Settings?.Safeguards is { } settings
        && isOn(settings)
        && element
            .SelfAndAncestors()
            .Select(outer => Records.Own(outer, "safeguards"))
            .FirstOrDefault(value => value is not null) != "false";

    public void Swap(IElement target, Swap swap, IEnumerable<INode> content)
    {
        List<INode> nodes = [.. content];
        page.Omissions.NoteSwap(target);
        page.Refreshes.NoteArrival(Cause, nodes);
        if (!swap.TakesAway || Cause?.IsNavigation == true)
        {
            Swaps.Apply(target, swap, nodes);
            return;
        }

        var drafts = IsBackground ? page.Drafts.In(target).FindAll(KeepsInput) : [];
        var replacements = drafts.ConvertAll(draft => Records.ReplacementOf(draft, [.. nodes.OfType<IElement>()]));
        if (replacements.Contains(null))
        {
            page.Subscriptions.NoteWithheld(Cause?.Element, drafts);
            return;
        }

        if (drafts.Zip(replacements).Any(pair => !Records.AreOneVersion(pair.First, pair.Second!)))
        {
            page.Omissions.Note(target, "a browser would hold all of this answer back, beside unsaved input");
        }

        var moveFocus = PlanFocus(target);
        var handOver = PlanDraftsElsewhere(target);
        Swaps.Apply(target, swap, nodes);
        foreach (var (draft, replacement) in drafts.Zip(replacements))
        {
            replacement!.Parent?.ReplaceChild(draft, replacement);
        }

        page.Subscriptions.NoteWithheld(Cause?.Element, drafts);
        List<IElement> arrived = target.IsInPage()
            ? [target]
            : [.. nodes.OfType<IElement>().Concat(drafts).Where(Markup.IsInPage).Distinct()];
        handOver(arrived);
        moveFocus(arrived);
        if (Cause is { IsBackground: false, Method: not "GET" })
        {
            page.Drafts.NoteRejected(Records.In(arrived).Where(element => element.Matches(NextFocus.Invalid)));
        }
    }

    /// <summary>Whether the tab stays, and says so, where a background request has met an ended sign-in.</summary>
    public bool StaysForDraft(Exchange exchange, Response response)
    {
        var hasEnded = response.Status is 401 or 403 && response["HX-Redirect"] is not null;
        var hasDraft = hasEnded && Applies(on => on.Failures, exchange.Element) && page.Drafts.In(page.Body).Count > 0;
        if (hasDraft && !exchange.IsBackground && !exchange.IsNavigation)
        {
            page.Omissions.Note(exchange.Element, "a browser would stay on the page, which has unsaved input");
        }

        var stays = hasDraft && exchange.IsBackground;
        if (stays && !_hasToldOfSignIn)
        {
            _hasToldOfSignIn = true;
            page.Toasts.Add(new(page.Settings!.Safeguards!.SignInEnded, ToastKind.Warning));
        }

        return stays;
    }

    private bool KeepsInput(IElement element) => Applies(on => on.Input, element);

    /// <summary>Saving one row is no reason to discard the draft in another.</summary>
    private Action<List<IElement>> PlanDraftsElsewhere(IElement target)
    {
        var sender = Cause is { IsBackground: false, Method: not "GET" } ? Fields.FormOf(Cause.Element) : null;
        var fields = page
            .Drafts.UnsentFields.Where(field => sender is not null && target.Contains(field) && KeepsInput(field))
            .Where(field =>
                Fields.FormOf(field) is { } form && form != sender && Records.ReplacementOf(field, [target]) == field
            )
            .ToList();
        return arrived =>
        {
            foreach (var field in fields)
            {
                if (Records.ReplacementOf(field, arrived) is { } replacement)
                {
                    page.Drafts.HandOver(field, replacement);
                }
            }
        };
    }

    private Action<List<IElement>> PlanFocus(IElement target)
    {
        if (page.Focus.Element is not { } focused || !target.Contains(focused))
        {
            return _ => { };
        }

        // htmx itself gives the focus to an element with the same id.
        if (!Applies(on => on.Focus, focused))
        {
            return _ =>
                page.Focus.HandOver(focused.Id is { } id ? page.Document.GetElementById(id) : page.Focus.InPage);
        }

        var nextFocus = new NextFocus(focused, target, mayGuess: !IsBackground);
        return arrived =>
        {
            var invalid =
                Cause?.IsSubmit == true
                    ? Records.In(arrived).FirstOrDefault(element => element.Matches(NextFocus.Invalid))
                    : null;
            var same = focused.IsInPage() ? focused : nextFocus.SameIn(arrived);
            page.Focus.HandOver(invalid ?? same ?? (IsBackground ? null : nextFocus.PlaceOf(arrived)));
        };
    }
}
