using System.Text.Json;

namespace HtmxTagHelpers.Testing;

/// <summary>Does for hx-subscribe what our script does, with no connection: the test delivers each topic.</summary>
internal sealed class Subscriptions(LoadedPage page)
{
    public const string Event = "htmx-publish";
    public const string RefreshAttribute = "data-htmx-refresh";
    public const string Attribute = "data-htmx-topics";

    /// <summary>The subscribers whose answers were kept from drafts.</summary>
    private readonly List<(IElement Subscriber, IElement Draft)> _withheld = [];

    private readonly List<IElement> _dueInPlace = [];
    private HashSet<string> _joined = [];

    private List<IElement> Subscribers =>
        page.Settings is null ? [] : Selectors.Within(page.Document, $"[{Attribute}]");

    public void Deliver(string topic) =>
        Subscribers.FindAll(element => TopicsOf(element).Contains(topic)).ForEach(Refresh);

    /// <summary>Anything may have happened before a topic is joined, so its elements ask once.</summary>
    public void Follow()
    {
        var subscribers = Subscribers;
        var earlier = _joined;
        _joined = [.. subscribers.SelectMany(TopicsOf)];
        subscribers.FindAll(element => !earlier.IsSupersetOf(TopicsOf(element))).ForEach(Refresh);
    }

    public void NoteWithheld(IElement? sender, List<IElement> drafts)
    {
        if (sender?.HasAttribute(Attribute) == true)
        {
            _withheld.AddRange(drafts.Select(draft => (sender, draft)));
        }
    }

    /// <summary>A subscriber asks again once a draft that its answer was kept from is saved or gone.</summary>
    public void CatchUp()
    {
        var drafts = _withheld.Count > 0 ? page.Drafts.In(page.Body) : [];
        var due = _withheld.FindAll(withheld =>
            !drafts.Contains(withheld.Draft) && !page.Refreshes.IsOpenEditor(withheld.Draft)
        );
        _withheld.RemoveAll(due.Contains);
        due.Select(withheld => withheld.Subscriber).Distinct().ToList().ForEach(Refresh);
    }

    /// <summary>For a stored copy of the page, which may be of any age.</summary>
    public void LeaveAll() => _joined = [];

    /// <summary>None for an element that the server has not written, such as one in a user's HTML.</summary>
    private IEnumerable<string> TopicsOf(IElement element)
    {
        try
        {
            var isOurs = element.GetAttribute("data-htmx-hub") == page.Settings!.HubUrl;
            return isOurs
                ? JsonSerializer
                    .Deserialize<Dictionary<string, string>>(element.GetAttribute(Attribute)!)
                    ?.Keys.ToList()
                    ?? []
                : [];
        }
        catch (JsonException)
        {
            return [];
        }
    }

    private void Refresh(IElement element)
    {
        if (element.HasAttribute(RefreshAttribute) && page.Dialect.IntentOf(element, page) is null)
        {
            _dueInPlace.Add(element);
            page.Tab.Agenda.Add("the refresh in place", RefreshInPlaceAsync, key: _dueInPlace);
            return;
        }

        page.Tab.Agenda.Add($"the subscription of {element.StartTag()}", () =>
        {
            page.Triggers.Fire(new(Event, element) { Bubbles = false });
            return Task.CompletedTask;
        });
    }

    /// <summary>One request serves them all.</summary>
    private Task RefreshInPlaceAsync()
    {
        var elements = _dueInPlace.Distinct().Where(Markup.IsInPage).ToList();
        _dueInPlace.Clear();
        return elements.Count > 0 ? page.Refreshes.RunAsync(elements) : Task.CompletedTask;
    }
}
