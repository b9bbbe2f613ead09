namespace HtmxTagHelpers.Testing;

/// <summary>A request, and the token among its values.</summary>
internal sealed record Departure(Request Request, string? FieldToken, IElement Element);

/// <summary>Makes an element's request, and sends it.</summary>
internal sealed class Requests(LoadedPage page)
{
    private Dialect Dialect => page.Dialect;

    public void Issue(Trigger trigger, DomEvent fired)
    {
        var element = trigger.Element;
        if (!element.IsInPage())
        {
            return;
        }

        if (page.Version is null)
        {
            throw new HtmxTestException(
                $"The page {page.Url.PathAndQuery} loads no htmx, so {element.StartTag()} does nothing. "
                    + "Add <htmx-scripts /> to the layout. If htmx is in a bundle, set HtmxTestClient.Version."
            );
        }

        var exchange = ExchangeFor(element, trigger.Intent) with
        {
            Submitter = fired.Target == element ? fired.Submitter : null,
            IsByUser = fired.IsByUser,
            Event = fired,
        };
        if (Asked(exchange) is not { } wanted)
        {
            page.Drafts.Undo(element);
            return;
        }

        var departure = Build(wanted);
        if (
            !page.Uploads.Refuses(
                departure.Request.Form,
                wanted.Submitter ?? element,
                movesFocus: fired.Name is "submit" or "click"
            )
        )
        {
            page.Uploads.Begin(wanted, departure.Request);
            Send(wanted, departure);
        }
    }

    public void Follow(Relocation relocation)
    {
        var source = relocation["source"] is { } from
            ? Selectors.Required(page.Body, from, "HX-Location's source")[0]
            : page.Body;
        var own = ExchangeFor(source, new("GET", relocation.Path));
        var exchange = own with
        {
            Relocation = relocation,
            Target = relocation["target"] is { } target
                ? Selectors.Required(page.Body, target, "HX-Location's target")[0]
                : own.Target,
            Swap = relocation["swap"] ?? own.Swap,
            Select = relocation["select"] ?? own.Select,
            SelectOob = relocation["selectOOB"] ?? own.SelectOob,
            Push = relocation["push"] ?? (relocation["replace"] is null ? "true" : "false"),
            Replace = relocation["replace"] ?? own.Replace,
        };
        Send(exchange, Build(exchange));
    }

    public Exchange ExchangeFor(IElement element, Intent intent)
    {
        var inBoost = intent.IsBoosted ? Hcon.Parse(Dialect.Attribute(element, "boost")) : [];
        var stated = inBoost["target"] is { } selector
            ? new(selector.ToString(), element)
            : Dialect.Find(element, "target");
        var unstated = intent.IsBoosted ? page.Body : element;
        var target = stated is { Value.Length: > 0 }
            ? Selectors.Required(element, stated.Value, "hx-target", stated.Owner)[0]
            : unstated;
        var exchange = new Exchange(element, intent)
        {
            Settings = page.Settings,
            Modal = element.Closest("dialog,.modal"),
            Dialog = page.Dialogs.Around(element),
            Target = target,
            OwnTarget = target,
            Swap = inBoost["swap"]?.ToString() ?? Dialect.Attribute(element, "swap"),
            Select = inBoost["select"]?.ToString() ?? Dialect.Attribute(element, "select"),
            SelectOob = Dialect.Attribute(element, "select-oob"),
            Push = Dialect.Attribute(element, "push-url"),
            Replace = Dialect.Attribute(element, "replace-url"),
        };
        return intent.IsBoosted && stated is null ? WithBoostDefaults(exchange) : exchange;
    }

    /// <summary>The one place where an exchange gets its values, headers and URL.</summary>
    public Departure Build(Exchange exchange, bool validates = true)
    {
        if (exchange.Url.Split(':')[0] is "js" or "javascript")
        {
            throw Markup.NeedsScript(exchange.Element, $"The URL '{exchange.Url}'");
        }

        var usesQuery = Dialect.UsesQuery(exchange.Method);
        var values = Dialect.CollectValues(exchange, validates);
        var url = KeptQuery.Clean(exchange, values, page);
        if (!usesQuery && page.Settings is not null)
        {
            SentFields.MatchInvariantMarkers(values, page.Document);
        }

        url = page.State.AddTo(values, exchange, url);
        var token = page.Settings is null ? null : values.Get(page.Settings.Field);
        if (usesQuery && token is not null)
        {
            values.Delete(page.Settings!.Field);
        }

        AddHeaders(exchange);
        var request = new Request(exchange.Method, usesQuery ? Dialect.WithValues(url, values) : url)
        {
            Headers = exchange.Headers,
            Form = usesQuery ? null : values,
            IsMultipart = IsMultipart(exchange),
        };
        return new(request, token, exchange.Element);
    }

    public void Send(Exchange exchange, Departure departure)
    {
        page.Omissions.NoteRequest(exchange.Element);
        page.FormOmissions.NoteRequest(exchange);
        page.Failures.NoteRequest(exchange);
        page.Tab.Agenda.Add($"{departure.Request} of {exchange.Element.StartTag()}", async () =>
        {
            // htmx 2 sends the request for Back past all listeners.
            var isPastOurScript = Dialect.KeepsSnapshots && exchange.Headers.ContainsKey("HX-History-Restore-Request");
            var response = await (
                isPastOurScript ? page.Connection.SendAsync(departure.Request) : SendAsync(departure)
            );
            page.Tab.Replies.Add(new(response, Dialect));
            page.Responses.Receive(exchange, response);
            page.Dialogs.RemoveIfClosed(exchange.Dialog?.Element);
        });
    }

    public Task<Response> SendAsync(Departure departure) =>
        page.Tokens?.SendAsync(departure.Request, departure.FieldToken, departure.Element)
        ?? page.Connection.SendAsync(departure.Request);

    private Exchange WithBoostDefaults(Exchange exchange)
    {
        var boost = page.Settings?.Boost ?? new(null, null, null);
        var target = boost.Target is null
            ? exchange.Target
            : Selectors.Within(page.Document, boost.Target).FirstOrDefault();
        return target is null
            ? exchange
            : exchange with
            {
                Unboosted = exchange,
                Target = target,
                Select = exchange.Select ?? boost.Select,
                Swap = exchange.Swap ?? boost.Swap,
            };
    }

    /// <summary>Null where the user cancels a question.</summary>
    private Exchange? Asked(Exchange exchange)
    {
        var element = exchange.Element;
        if (Dialect.PromptOf(element) is { } prompt)
        {
            var ask = page.Tab.OnPrompt
                ?? throw new HtmxTestException(
                    $"{element.StartTag()} asks '{prompt}'. Set the page's OnPrompt to answer it."
                );
            exchange = exchange with { PromptAnswer = ask(prompt) };
            if (exchange.PromptAnswer is null)
            {
                return null;
            }
        }

        return Dialect.QuestionOf(element) is not { } question || page.Tab.OnConfirm(question) ? exchange : null;
    }

    private void AddHeaders(Exchange exchange)
    {
        exchange.Headers["HX-Current-URL"] = page.Url.AbsoluteUri;
        if (exchange.IsBoosted)
        {
            exchange.Headers["HX-Boosted"] = "true";
        }

        if (exchange.Event?.Name == Subscriptions.Event && exchange.Element.HasAttribute(Subscriptions.Attribute))
        {
            Refreshes.AddHeaders(exchange.Headers);
        }

        DialogRequests.AddHeaders(exchange);
        Dialect.AddHeaders(exchange);
        foreach (var (name, value) in exchange.Relocation?.Headers ?? [])
        {
            exchange.Headers[name] = Json.Text(value);
        }
    }

    private bool IsMultipart(Exchange exchange)
    {
        var encoding = (exchange.Submitter ?? exchange.Element).GetAttribute("formenctype")
            ?? Dialect.Attribute(exchange.Element, "encoding")
            ?? Fields.FormOf(exchange.Element)?.GetAttribute("enctype");
        if (encoding is null && page.Settings is not null)
        {
            var sender = Fields.FormOf(exchange.Element) ?? exchange.Element;
            return sender.HasAttribute(Uploads.LimitAttribute)
                || sender.QuerySelector($"[{Uploads.LimitAttribute}]") is not null;
        }

        return "multipart/form-data".Equals(encoding, StringComparison.OrdinalIgnoreCase);
    }
}
