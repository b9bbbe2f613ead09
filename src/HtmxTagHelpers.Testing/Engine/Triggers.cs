namespace HtmxTagHelpers.Testing;

/// <summary>Knows what each element listens for, and turns events into requests.</summary>
internal sealed class Triggers(LoadedPage page)
{
    private readonly HashSet<IElement> _known = new(ReferenceEqualityComparer.Instance);
    private readonly List<Trigger> _triggers = [];

    /// <summary>Content that loads itself again after a delay polls, and so waits for the next step.</summary>
    private readonly List<Trigger> _waitingLoads = [];

    private Agenda Agenda => page.Tab.Agenda;

    /// <summary>Takes up the elements that are new in the page, and runs their load triggers.</summary>
    public void Process()
    {
        page.Dialogs.AdoptContent();
        page.State.NoteUsers();
        _triggers.RemoveAll(trigger => !trigger.Element.IsInPage());
        _known.RemoveWhere(element => !element.IsInPage());
        var arrived = page.Document.All.Where(_known.Add).ToList();
        page.Omissions.NoteArrivals(arrived);
        foreach (var element in arrived.Where(MayAct))
        {
            if (page.Dialect.IntentOf(element, page) is { } intent)
            {
                Trigger.Of(element, intent, page.Dialect).ToList().ForEach(Add);
            }
        }

        page.Focus.MoveToAutofocus(arrived);
        page.Subscriptions.Follow();
    }

    /// <summary>Fires an event as htmx does, under each of its names.</summary>
    public void FireNamed(IElement target, string name)
    {
        var events = page.Dialect.NamesOf(name).Select(spelling => new DomEvent(spelling, target));
        events.ToList().ForEach(fired => Fire(fired));
    }

    /// <summary>Tells whether the browser goes on with its default action.</summary>
    public bool Fire(DomEvent fired)
    {
        page.Omissions.NoteEvent(fired);
        page.FormOmissions.NoteEvent(fired);
        var heard = new HashSet<IElement>(ReferenceEqualityComparer.Instance);
        var listening = _triggers.FindAll(trigger => trigger.Event == fired.Name && trigger.Element.IsInPage());
        foreach (var node in fired.Target.SelfAndAncestors().Take(fired.Bubbles ? int.MaxValue : 1))
        {
            var here = listening.FindAll(trigger => trigger.ListensOn(node));
            fired.IsPrevented |= here.Exists(trigger =>
                !IsForOtherKey(trigger, fired) && Cancels(trigger, node, fired)
            );
            here.RemoveAll(trigger => !trigger.Fits(fired.Target) || IsForOtherKey(trigger, fired));
            here.Where(trigger => heard.Add(trigger.Element)).ToList().ForEach(trigger => Hear(trigger, fired));
            if (here.Exists(trigger => trigger.Has("consume") || trigger.Has("stop") || trigger.Has("halt")))
            {
                break;
            }
        }

        return !fired.IsPrevented;
    }

    public void Reveal(IElement root)
    {
        foreach (
            var trigger in _triggers.FindAll(trigger =>
                trigger.Event is "revealed" or "intersect" && root.Contains(trigger.Element)
            )
        )
        {
            Hear(trigger, new(trigger.Event, trigger.Element));
        }
    }

    public void Poll()
    {
        var polling = _triggers.FindAll(trigger => trigger is { Event: "every", IsSpent: false });
        List<Trigger> due = [.. polling.Concat(_waitingLoads).Where(trigger => trigger.Element.IsInPage())];
        _waitingLoads.Clear();
        due.ForEach(trigger => Hear(trigger, new(trigger.Event, trigger.Element)));
    }

    public void StopPolling(IElement element) =>
        _triggers.RemoveAll(trigger => trigger.Element == element && trigger.Event == "every");

    private static bool MayAct(IElement element) =>
        element.LocalName is "a" or "form"
        || element.Attributes.Any(attribute => attribute.Name.Contains("hx-", StringComparison.Ordinal));

    private static bool Cancels(Trigger trigger, IElement node, DomEvent fired)
    {
        if (
            trigger.Intent.IsBoosted
            || trigger.Has("prevent")
            || trigger.Has("halt")
            || (fired.Name == "submit" && node is IHtmlFormElement)
        )
        {
            return true;
        }

        var submits =
            node.Closest("button,input") is { } button
            && Fields.IsSubmitButton(button)
            && Fields.FormOf(button) is not null;
        var leaves = node.Closest("a[href]")?.GetAttribute("href") is not (null or ['#', _, ..]);
        return fired.Name == "click" && (submits || leaves);
    }

    private void Add(Trigger trigger)
    {
        if (page.Dialect.KnowsInitialValues)
        {
            trigger.Sources.ForEach(source => trigger.LastValues[source] = Fields.ValueOf(source));
        }

        if (trigger.Event != "load")
        {
            _triggers.Add(trigger);
        }
        else if (trigger.Delay > 0 && Agenda.IsAfterDelayedLoad)
        {
            _waitingLoads.Add(trigger);
        }
        else
        {
            Hear(trigger, new("load", trigger.Element));
        }
    }

    private void Hear(Trigger trigger, DomEvent fired)
    {
        if (
            !PassesFilter(trigger, fired)
            || trigger.IsSpent
            || (trigger.Has("changed") && !HasChanged(trigger, fired.Target))
        )
        {
            return;
        }

        trigger.IsSpent = trigger.Has("once") || trigger.Event == "revealed";
        if (trigger.Delay > 0)
        {
            Task Issue()
            {
                page.Requests.Issue(trigger, fired);
                return Task.CompletedTask;
            }

            Agenda.Add(
                $"'{trigger.Text}'",
                Issue,
                trigger.Delay,
                key: trigger.Element,
                isDelayedLoad: trigger.Event == "load"
            );
        }
        else
        {
            page.Requests.Issue(trigger, fired);
        }
    }

    private static bool IsForOtherKey(Trigger trigger, DomEvent fired) =>
        trigger.Filter is { } filter && fired.Key is { } key && KeyFilter.Passes(filter, key) == false;

    private bool PassesFilter(Trigger trigger, DomEvent fired)
    {
        if (trigger.Filter is null)
        {
            return true;
        }

        if (fired.Key is { } key && KeyFilter.Passes(trigger.Filter, key) is { } passes)
        {
            return passes;
        }

        // A shortcut elsewhere on the page, or one beside a field's own input trigger, must not stop all typing.
        var isAside =
            !trigger.Element.Contains(fired.Target)
            || _triggers.Exists(other =>
                other.Element == trigger.Element && other is { Event: "input" or "keyup", Filter: null }
            );
        if (fired.Key is null || !isAside)
        {
            throw Markup.NeedsScript(trigger.Element, $"The trigger filter in '{trigger.Text}'");
        }

        page.Omissions.Note(trigger.Element, $"a browser would run the filter in '{trigger.Text}'");
        return false;
    }

    private bool HasChanged(Trigger trigger, IElement field)
    {
        var value = Fields.ValueOf(field);
        var isSame = trigger.LastValues.TryGetValue(field, out var last) && last == value;
        trigger.LastValues[field] = value;
        return !isSame || (Fields.IsCheckable(field) && !page.Dialect.KnowsInitialValues);
    }
}
