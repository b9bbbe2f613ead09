namespace HtmxTagHelpers.Testing;

/// <summary>
/// A browser tab. Each action takes a CSS selector that matches one element, ends when all the requests that it
/// caused have been applied, and gives the reply to the first.
/// </summary>
public sealed class HtmxTestPage
{
    private readonly Tab _tab;

    internal HtmxTestPage(Tab tab) => _tab = tab;

    /// <summary>The page as it is now. A full page load replaces it.</summary>
    public IHtmlDocument Document => _tab.Page.Document;

    /// <summary>The address bar.</summary>
    public Uri Url => _tab.Page.Url;

    /// <summary>The toasts that were shown since the last full page load.</summary>
    public IReadOnlyList<HtmxToast> Toasts => [.. _tab.Page.Toasts];

    /// <summary>The element that the last action or <c>Focus</c> command gave the focus, if it is still there.</summary>
    public IElement? Focused => _tab.Page.Focused is { } element && element.IsInPage() ? element : null;

    /// <summary>The replies to all requests of this tab, the page itself first.</summary>
    public IReadOnlyList<HtmxReply> Replies => [.. _tab.Replies];

    /// <summary>Answers an <c>hx-confirm</c> question. By default the answer is yes.</summary>
    public Func<string, bool> OnConfirm
    {
        get => _tab.OnConfirm;
        set => _tab.OnConfirm = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>Answers an <c>hx-prompt</c> question; null cancels it.</summary>
    public Func<string, string?>? OnPrompt
    {
        get => _tab.OnPrompt;
        set => _tab.OnPrompt = value;
    }

    /// <summary>The one element that matches.</summary>
    public IElement Find(string selector) => Selectors.Single(Document, selector);

    /// <summary>An element's text, trimmed, with each run of white space as one space.</summary>
    public string Text(string selector) => Markup.Collapse(Find(selector).TextContent);

    /// <summary>Clicks an element.</summary>
    public Task<HtmxReply> ClickAsync(string selector) => Act(selector, (user, element) => user.Click(element));

    /// <summary>Types a field's new text, and leaves the field.</summary>
    public Task<HtmxReply> FillAsync(string selector, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Act(selector, (user, element) => user.Fill(element, text));
    }

    /// <summary>Clicks a checkbox or radio button, unless it is as wanted.</summary>
    public Task<HtmxReply> SetCheckedAsync(string selector, bool isChecked = true) =>
        Act(selector, (user, element) => user.SetChecked(element, isChecked));

    /// <summary>Chooses exactly these options of a <c>select</c>, each by its value or else its text.</summary>
    public Task<HtmxReply> SelectAsync(string selector, params string[] options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Act(selector, (user, element) => user.Select(element, options));
    }

    /// <summary>Chooses the files of a file input.</summary>
    public Task<HtmxReply> AttachAsync(string selector, params HtmxFile[] files)
    {
        ArgumentNullException.ThrowIfNull(files);
        return Act(selector, (user, element) => user.Attach(element, files));
    }

    /// <summary>Submits a form with no button.</summary>
    public Task<HtmxReply> SubmitAsync(string selector) => Act(selector, (user, element) => user.Submit(element));

    /// <summary>Fires an event that bubbles, as <c>htmx.trigger</c> does.</summary>
    public Task<HtmxReply> TriggerAsync(string selector, string eventName)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(eventName);
        return Act(selector, (_, element) => _tab.Page.Triggers.FireNamed(element, eventName));
    }

    /// <summary>Runs the <c>revealed</c> and <c>intersect</c> triggers of an element and of what it holds.</summary>
    public Task<HtmxReply> ScrollToAsync(string selector) =>
        Act(selector, (_, element) => _tab.Page.Triggers.Reveal(element));

    /// <summary>Lets each element that polls do so once.</summary>
    public Task<HtmxReply> PollAsync() => _tab.ActAsync(() => _tab.Page.Triggers.Poll());

    /// <summary>Tells the page that a topic was published, so that each element with that <c>hx-subscribe</c> asks again.</summary>
    public Task<HtmxReply> DeliverAsync(string topic)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(topic);
        return _tab.ActAsync(() => _tab.Page.Subscriptions.Deliver(topic));
    }

    /// <summary>Presses the browser's Back button.</summary>
    public Task<HtmxReply> BackAsync() => _tab.ActAsync(_tab.History.Back);

    /// <summary>Presses the browser's Reload button.</summary>
    public Task<HtmxReply> ReloadAsync() => _tab.ActAsync(_tab.Reload);

    /// <summary>
    /// Throws a list of what is broken: selectors that match nothing, duplicate ids, and local GETs that fail or
    /// answer a part with a whole page. It sends GETs only, and leaves the page as it is.
    /// </summary>
    public Task CheckAsync() => new PageCheck(_tab.Page).RunAsync();

    private Task<HtmxReply> Act(string selector, Action<User, IElement> action) =>
        _tab.ActAsync(() => action(new User(_tab.Page), Find(selector)));
}
