namespace HtmxTagHelpers.Testing;

/// <summary>
/// A browser tab. Each action takes a selector that matches one element: CSS, <c>text=Save</c> or <c>label=Name</c>,
/// chained with <c>&gt;&gt;</c>. It ends when all the requests that it caused have been applied, and gives the reply
/// to the first.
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
    public IElement? Focused => _tab.Page.Focus.InPage;

    /// <summary>The replies to all requests of this tab, the page itself first.</summary>
    public IReadOnlyList<HtmxReply> Replies => [.. _tab.Replies];

    /// <summary>
    /// Where this tab may differ from a browser so far: each script that it would have run, and each action on what a
    /// user could not reach. An entry names the element and the reason.
    /// </summary>
    public IReadOnlyList<string> Skipped => [.. _tab.Skipped];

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
    public IElement Find(string selector) => Locators.Single(Document, selector);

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

    /// <summary>Gives an element the focus, and presses <c>Enter</c>, <c>Escape</c> or <c>Tab</c>.</summary>
    public Task<HtmxReply> PressAsync(string selector, string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return Keyboard.Keys.Contains(key)
            ? Act(selector, (user, element) => new Keyboard(_tab.Page, user).Press(element, key))
            : throw new ArgumentException(
                $"The client presses Enter, Escape and Tab, not '{key}'. Type text with FillAsync.",
                nameof(key)
            );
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
    /// Throws a list of what is broken: selectors that match nothing, duplicate ids, missing files and routes, and
    /// local GETs that fail or answer a part with a whole page. It sends GETs only, and leaves the page and the
    /// client's cookies as they are.
    /// </summary>
    public Task CheckAsync() => new PageCheck(_tab.Page).RunAsync();

    private Task<HtmxReply> Act(string selector, Action<User, IElement> action) =>
        _tab.ActAsync(() => action(new User(_tab.Page), Find(selector)));
}
