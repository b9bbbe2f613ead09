namespace HtmxTagHelpers.Testing;

/// <summary>One request of htmx and the place for its response, the same on both versions.</summary>
internal sealed record Exchange(IElement Element, Intent Intent)
{
    public const string HistoryElement = "[hx-history-elt],[data-hx-history-elt]";

    public ScriptSettings? Settings { get; init; }

    /// <summary>The button whose submit makes a form's request.</summary>
    public IElement? Submitter { get; init; }

    /// <summary>Set where the request follows an HX-Location header.</summary>
    public Relocation? Relocation { get; init; }

    public required IElement Target { get; init; }

    /// <summary>The target that the element's own attributes give.</summary>
    public IElement OwnTarget { get; init; } = Element;

    public string? Swap { get; init; }

    public string? Select { get; init; }

    public string? SelectOob { get; init; }

    public string? Push { get; init; }

    public string? Replace { get; init; }

    /// <summary>The exchange as it was before the app's defaults for boosting were applied.</summary>
    public Exchange? Unboosted { get; init; }

    public string? PromptAnswer { get; init; }

    /// <summary>Whether the user, and no timer or script, has caused it.</summary>
    public bool IsByUser { get; init; }

    public DomEvent? Event { get; init; }

    /// <summary>The dialog or Bootstrap modal that the element was in when it asked.</summary>
    public IElement? Modal { get; init; }

    /// <summary>Set where the element was in the dialog of a link with hx-dialog.</summary>
    public PageDialog? Dialog { get; init; }

    /// <summary>Whether it opens a dialog, or sends a plain form in one.</summary>
    public bool WantsDialogPage => Dialog is not null && (Element == Dialog.Content || PlainMarkup.IsAdopted(Element));

    /// <summary>Whether a poll, a publish or a load trigger has caused it.</summary>
    public bool IsBackground => Event?.Name is "every" or "load" or Subscriptions.Event;

    public bool IsSubmit =>
        Event?.Name == "submit"
        || (Event?.Name == "click" && Fields.IsSubmitButton(Element) && Fields.FormOf(Element) is not null);

    /// <summary>Whether the user is going to another page, where nothing of this one belongs.</summary>
    public bool IsNavigation =>
        (IsBoosted && Method == "GET" && (Unboosted is not null || Target is IHtmlBodyElement))
        || Headers.ContainsKey("HX-History-Restore-Request");

    public Dictionary<string, string> Headers { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool IsBoosted => Intent.IsBoosted;

    public string Method => Submitter?.GetAttribute("formmethod")?.ToUpperInvariant() ?? Intent.Method;

    public string Url => Submitter?.GetAttribute("formaction") ?? Intent.Url;

    public static Exchange Restoring(IElement historyElement, Uri url, string swap) =>
        new(historyElement, new("GET", url.PathAndQuery))
        {
            Target = historyElement,
            Swap = historyElement is IHtmlBodyElement ? swap : "outerSync",
            Select = historyElement is IHtmlBodyElement ? null : HistoryElement,
            Headers = { ["HX-History-Restore-Request"] = "true" },
        };
}

/// <summary>Where and how a response goes into the page.</summary>
internal sealed record Placement
{
    public required IElement Target { get; init; }

    public required Swap Swap { get; init; }

    public string? Select { get; init; }

    public string? SelectOob { get; init; }

    public AddressChange? Address { get; init; }

    public bool ShouldSwap { get; init; } = true;

    /// <summary>Whether a response target or HX-Retarget has chosen the target.</summary>
    public bool HasOwnTarget { get; init; }

    /// <summary>Whether htmx would swap it into that target even without our script.</summary>
    public bool IsHtmxsOwnChoice { get; init; } = true;

    /// <summary>Whether plain text is kept as text, because htmx alone would not have shown it.</summary>
    public bool KeepsText { get; init; }

    /// <summary>Whether it is an error status about which the app's settings leave the decision to our script.</summary>
    public bool IsFailure { get; init; }

    /// <summary>Whether the app's settings keep this status out of the usual target.</summary>
    public bool IsSwapForbidden { get; init; }
}

internal sealed record AddressChange(string Url, bool IsPush)
{
    /// <summary>Reads a value of hx-push-url or hx-replace-url.</summary>
    public static AddressChange? To(string? value, bool isPush, Exchange exchange, Response response)
    {
        var anchor = exchange.Url.IndexOf('#') is >= 0 and var start ? exchange.Url[start..] : "";
        return value switch
        {
            null or "false" => null,
            "true" => new(response.Url.PathAndQuery + anchor, isPush),
            _ => new(value, isPush),
        };
    }
}
