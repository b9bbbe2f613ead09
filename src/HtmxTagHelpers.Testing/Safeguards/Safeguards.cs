namespace HtmxTagHelpers.Testing;

/// <summary>Does around each swap what a test can see of our script's safeguards.</summary>
internal sealed class Safeguards(LoadedPage page)
{
    private bool _hasToldOfSignIn;

    /// <summary>Whose response is being applied; null for a stream's message.</summary>
    public Exchange? Cause { get; set; }

    private bool IsPages => Cause?.IsPages != false;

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

        var drafts = IsPages ? page.Drafts.In(target).FindAll(KeepsInput) : [];
        var twins = drafts.ConvertAll(draft => Records.TwinOf(draft, [.. nodes.OfType<IElement>()]));
        if (twins.Contains(null))
        {
            page.Subscriptions.NoteWithheld(Cause?.Element, drafts);
            return;
        }

        if (drafts.Zip(twins).Any(pair => !Records.AreOneVersion(pair.First, pair.Second!)))
        {
            page.Omissions.Note(target, "a browser would hold all of this answer back, beside unsaved input");
        }

        var moveFocus = PlanFocus(target);
        var handOver = PlanDraftsElsewhere(target);
        Swaps.Apply(target, swap, nodes);
        foreach (var (draft, twin) in drafts.Zip(twins))
        {
            twin!.Parent?.ReplaceChild(draft, twin);
        }

        page.Subscriptions.NoteWithheld(Cause?.Element, drafts);
        List<IElement> arrived = target.IsInPage()
            ? [target]
            : [.. nodes.OfType<IElement>().Concat(drafts).Where(Markup.IsInPage).Distinct()];
        handOver(arrived);
        moveFocus(arrived);
        if (Cause is { IsPages: false, Method: not "GET" })
        {
            page.Drafts.NoteRejected(Records.In(arrived).Where(element => element.Matches(Successor.Invalid)));
        }
    }

    /// <summary>Whether the tab stays, and says so, where the page's own request has met an ended sign-in.</summary>
    public bool StaysForDraft(Exchange exchange, Response response)
    {
        var hasEnded = response.Status is 401 or 403 && response["HX-Redirect"] is not null;
        var hasDraft = hasEnded && Applies(on => on.Failures, exchange.Element) && page.Drafts.In(page.Body).Count > 0;
        if (hasDraft && !exchange.IsPages && !exchange.IsNavigation)
        {
            page.Omissions.Note(exchange.Element, "a browser would stay on the page, which has unsaved input");
        }

        var stays = hasDraft && exchange.IsPages;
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
        var sender = Cause is { IsPages: false, Method: not "GET" } ? Fields.FormOf(Cause.Element) : null;
        var fields = page
            .Drafts.UnsentFields.Where(field => sender is not null && target.Contains(field) && KeepsInput(field))
            .Where(field =>
                Fields.FormOf(field) is { } form && form != sender && Records.TwinOf(field, [target]) == field
            )
            .ToList();
        return arrived =>
        {
            foreach (var field in fields)
            {
                if (Records.TwinOf(field, arrived) is { } twin)
                {
                    page.Drafts.HandOver(field, twin);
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

        var successor = new Successor(focused, target, mayGuess: !IsPages);
        return arrived =>
        {
            var invalid =
                Cause?.IsSubmit == true
                    ? Records.In(arrived).FirstOrDefault(element => element.Matches(Successor.Invalid))
                    : null;
            var same = focused.IsInPage() ? focused : successor.SameIn(arrived);
            page.Focus.HandOver(invalid ?? same ?? (IsPages ? null : successor.PlaceOf(arrived)));
        };
    }
}
