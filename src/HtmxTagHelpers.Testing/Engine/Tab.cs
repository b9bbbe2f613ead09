namespace HtmxTagHelpers.Testing;

/// <summary>Loads pages, and keeps what outlives them.</summary>
internal sealed class Tab
{
    public Tab(Visitor visitor)
    {
        Visitor = visitor;
        History = new(this);
        Page = new(this, visitor.Connection.Address, "");
    }

    public Visitor Visitor { get; }

    public Agenda Agenda { get; } = new();

    public History History { get; }

    public StateStore State { get; } = new();

    public LoadedPage Page { get; private set; }

    /// <summary>Toasts and state for the next page.</summary>
    public List<string[]> KeptCommands { get; } = [];

    public List<HtmxReply> Replies { get; } = [];

    public List<string> Skipped { get; } = [];

    public Func<string, bool> OnConfirm { get; set; } = _ => true;

    public Func<string, string?>? OnPrompt { get; set; }

    /// <summary>Runs an action and all that follows from it.</summary>
    public async Task<HtmxReply> ActAsync(Action action)
    {
        var earlier = Replies.Count;
        await Agenda.RunAsync(action);
        return Replies.ElementAtOrDefault(earlier) ?? HtmxReply.None;
    }

    public void Reload() => Navigate(new("GET", Page.Url), isNewEntry: false);

    public void Navigate(Request request, bool isNewEntry = true, IElement? sentForm = null)
    {
        if (Page.Document.Body is { } body)
        {
            Page.FormOmissions.NoteLeaving(body, sentForm);
        }

        Agenda.Add(request.ToString(), () => LoadAsync(request, isNewEntry));
    }

    /// <summary>Sends a request whose response goes to another window or into a file, so that this page stays.</summary>
    public void SendAside(Request request) => Agenda.Add(request.ToString(), () => SendAsync(request));

    private async Task LoadAsync(Request request, bool isNewEntry)
    {
        var response = await SendAsync(request);
        if (response is { Download: not null } or { Status: 204 or 205 })
        {
            Page.Commands.ShowKept(isNewPage: false);
            return;
        }

        // Of another site, the tab has the address only.
        var isOwn = response is { RedirectsTo: null };
        var url = isOwn ? new Uri(response!.Url, request.Url.Fragment) : response?.RedirectsTo ?? request.Url;
        Agenda.Clear();
        Page = new(this, url, isOwn ? response!.Text : "");
        History.NoteLoad(isNewEntry);
        Page.Start();
    }

    /// <summary>Null for another site, which is never asked.</summary>
    private async Task<Response?> SendAsync(Request request)
    {
        if (!Visitor.Connection.IsOwn(request.Url))
        {
            return null;
        }

        request.Headers["Accept"] = "text/html,application/xhtml+xml,*/*;q=0.8";
        var response = await Visitor.Connection.SendAsync(request);
        if (request.SavesAs is { } name && response.Status < 300)
        {
            response.Download ??= response.AsFile(name.Length > 0 ? name : null);
        }

        Replies.Add(new(response, Page.Dialect));
        return response;
    }
}
