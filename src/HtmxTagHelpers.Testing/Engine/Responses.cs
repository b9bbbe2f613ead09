namespace HtmxTagHelpers.Testing;

/// <summary>Does what a response to htmx says, in htmx's order.</summary>
internal sealed class Responses(LoadedPage page)
{
    private const int StopPolling = 286;

    private Dialect Dialect => page.Dialect;

    public void Receive(Exchange exchange, Response response)
    {
        if (response.RedirectsTo is { } elsewhere)
        {
            throw new HtmxTestException(
                $"The request of {exchange.Element.StartTag()} is redirected to {elsewhere}, which htmx cannot follow. "
                    + "Send the browser there with Response.Htmx().Redirect."
            );
        }

        if (page.Safeguards.StaysForDraft(exchange, response))
        {
            return;
        }

        if (Visits.NeedsFullLoad(page, exchange, response))
        {
            page.Tab.Navigate(new("GET", response.Url), isNewEntry: exchange.IsBoosted);
            return;
        }

        Note(exchange, response);
        var isTakenOver = page.DialogRequests.TryTakeOver(exchange, response);
        FireEvents(Dialect.EarlyEventHeaders, exchange, response, onlyCommands: isTakenOver);
        var hasLeft = isTakenOver || TryLeave(response);
        var earlierElements = response.IsDocument ? Selectors.Within(page.Body, "*") : null;
        var firesLateEvents = !hasLeft && TryTakeBody(exchange, response);
        if (earlierElements is not null)
        {
            FollowNewPage(exchange, response, earlierElements);
        }

        FireEvents(
            Dialect.LateEventHeaders,
            exchange,
            response,
            onlyCommands: !firesLateEvents && Dialect.EarlyEventHeaders.Length > 0
        );
        page.Triggers.FireNamed(SourceOf(exchange), Dialect.AfterRequestEvent);
        page.Commands.Deliver(
            page.Tokens is null ? [] : WaitingToasts.Take(page.Connection.Cookies, page.Url, page.Tokens.Tab),
            response
        );
        page.Subscriptions.CatchUp();
    }

    /// <summary>The one place where an event of the server reaches the page.</summary>
    public void Fire(HtmxReplyEvent fired, IElement source, IElement? ownModal = null)
    {
        if (fired.Name == Commands.Event)
        {
            page.Commands.Run(ResponseEvents.CommandsIn(fired.Detail), ownModal);
            return;
        }

        var target = fired.Detail["target"] is { } selector
            ? Selectors.Required(source, selector.ToString(), $"The event {fired.Name}'s target")[0]
            : source;
        page.Triggers.FireNamed(target, fired.Name);
    }

    private void Note(Exchange exchange, Response response)
    {
        page.Safeguards.Cause = response.IsStream ? null : exchange;
        page.Omissions.NoteResponse(exchange.Element, response.Status);
        NoteWhetherSaved(exchange, response);
        page.Failures.NoteResponse(exchange, response);
        page.Uploads.End(exchange, response);
        page.Commands.Deliver(response.EarlyCommands, response);
        if (response.Status == StopPolling)
        {
            page.Triggers.StopPolling(exchange.Element);
        }
    }

    private void NoteWhetherSaved(Exchange exchange, Response response)
    {
        // A form with a submit button only asks on change, as for a running total. The choice is still to be saved.
        var choice = exchange.Event?.Target;
        var isOnlyAsking =
            choice != exchange.Element
            && Fields.FormOf(exchange.Element) is { } form
            && Fields.Of(form).Exists(Fields.IsSubmitButton);
        if (response.Status < 400)
        {
            page.Drafts.NoteAccepted(exchange.Element, sendsForm: exchange.Method != "GET");
        }
        else if (exchange.Method != "GET" && !isOnlyAsking)
        {
            page.Drafts.Undo(choice);
        }
    }

    private void FollowNewPage(Exchange exchange, Response response, List<IElement> earlierElements)
    {
        if (page.Tokens is not { } tokens || ScriptSettings.Of(Markup.Parse(response.Text)) is not { } told)
        {
            return;
        }

        var isSuccess = response.Status < 400;
        tokens.TakeEmbeddedToken(told, isAfterAction: isSuccess && exchange.Method != "GET");
        if (isSuccess && (exchange.IsBoosted || exchange.Headers.ContainsKey("HX-History-Restore-Request")))
        {
            tokens.NoteNewPage(told, earlierElements);
        }
    }

    private bool TryLeave(Response response)
    {
        if (response["HX-Refresh"] == "true")
        {
            page.Tab.Reload();
        }
        else if (response["HX-Redirect"] is { } url)
        {
            page.Tab.Navigate(new("GET", page.Resolve(url)));
        }
        else if (Relocation.In(response) is { } relocation)
        {
            page.Requests.Follow(relocation);
        }
        else
        {
            return false;
        }

        return true;
    }

    private bool TryTakeBody(Exchange exchange, Response response)
    {
        if (response.IsStream)
        {
            new Streams(page).Play(exchange, response);
            return true;
        }

        return response.Download is not null || TrySwap(exchange, response);
    }

    private bool TrySwap(Exchange exchange, Response response)
    {
        // An earlier response has taken the place away, so only the updates are swapped in.
        if (!exchange.Target.IsInPage() && response["HX-Retarget"] is null)
        {
            page.Content.Apply(
                response.AsHtml,
                new()
                {
                    Target = page.Body,
                    Swap = new("none") { IgnoresTitle = true },
                },
                SourceOf(exchange)
            );
            page.Triggers.Process();
            return true;
        }

        var placement = page.DialogRequests.Place(exchange, response)
            ?? page.Failures.Place(exchange, response, Dialect.Plan(exchange, response));
        if (!placement.ShouldSwap)
        {
            return false;
        }

        if (placement.Address is { } address)
        {
            page.Tab.History.Apply(address);
        }

        var parent = placement.Target.ParentElement;
        var noteRejectedForm = page.Rejections.Watch(exchange, response);
        var keepsText =
            placement.KeepsText
            || (placement.Swap.Style != "textContent" && page.Failures.KeepsText(exchange, response));
        page.Content.Apply(keepsText ? response.AsHtml : response.Text, placement, exchange.Element);
        noteRejectedForm();
        page.DialogRequests.Show(exchange, response, placement);
        page.Triggers.Process();
        var swapped = placement.Target.IsInPage() ? placement.Target : parent ?? page.Body;
        Array.ForEach(Dialect.AfterSwapEvents, name => page.Triggers.FireNamed(swapped, name));
        return true;
    }

    private void FireEvents(string[] headers, Exchange exchange, Response response, bool onlyCommands = false)
    {
        var events = headers.SelectMany(header => ResponseEvents.In(response[header]));
        foreach (var fired in events.Where(fired => !onlyCommands || fired.Name == Commands.Event))
        {
            Fire(fired, SourceOf(exchange), exchange.Modal);
        }
    }

    private IElement SourceOf(Exchange exchange) => exchange.Element.IsInPage() ? exchange.Element : page.Body;
}
