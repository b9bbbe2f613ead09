namespace HtmxTagHelpers.Testing;

/// <summary>A document with htmx and our script, from its load until the next full page load.</summary>
internal sealed class LoadedPage
{
    public LoadedPage(Tab tab, Uri url, string html)
    {
        Tab = tab;
        Url = url;
        Document = Markup.Parse(html);
        Version = tab.Visitor.Version ?? Dialect.VersionOf(Document);
        Dialect = Dialect.For(Version ?? HtmxVersion.V2, Document);
        Settings = ScriptSettings.Of(Document);
        Tokens = Settings is null ? null : new(Connection, Settings, html);
        Triggers = new(this);
        Requests = new(this);
        Responses = new(this);
        Content = new(this);
        Failures = new(this);
        Commands = new(this);
        Subscriptions = new(this);
        Uploads = new(this);
        State = new(this);
        Safeguards = new(this);
        Drafts = new(this);
        Refreshes = new(this);
        Omissions = new(this);
        Reach = new(this);
        Modals = new(this);
        Dialogs = new(this);
        DialogRequests = new(this);
        FormOmissions = new(this);
        Focus = new(this);
    }

    public Tab Tab { get; }

    public Uri Url { get; set; }

    public IHtmlDocument Document { get; }

    /// <summary>Null where the page loads no htmx.</summary>
    public HtmxVersion? Version { get; }

    public Dialect Dialect { get; }

    /// <summary>Null where the page does not load our script.</summary>
    public ScriptSettings? Settings { get; }

    public Tokens? Tokens { get; }

    public Triggers Triggers { get; }

    public Requests Requests { get; }

    public Responses Responses { get; }

    public Content Content { get; }

    public Failures Failures { get; }

    public Commands Commands { get; }

    public Subscriptions Subscriptions { get; }

    public Uploads Uploads { get; }

    public BrowserState State { get; }

    public Safeguards Safeguards { get; }

    public Drafts Drafts { get; }

    public Refreshes Refreshes { get; }

    public Omissions Omissions { get; }

    public Reach Reach { get; }

    public Modals Modals { get; }

    public PageDialogs Dialogs { get; }

    public DialogRequests DialogRequests { get; }

    public FormOmissions FormOmissions { get; }

    public Focus Focus { get; }

    public Rejections Rejections { get; } = new();

    public List<HtmxToast> Toasts { get; } = [];

    /// <summary>What the mouse last clicked.</summary>
    public IElement? Hovered { get; set; }

    public Connection Connection => Tab.Visitor.Connection;

    public IElement Body => Document.Body!;

    private Uri BaseUrl => new(Url, Document.Head?.QuerySelector("base[href]")?.GetAttribute("href") ?? "");

    public Uri Resolve(string url) =>
        Uri.TryCreate(url.Length == 0 ? Url : BaseUrl, url, out var resolved)
            ? resolved
            : throw new HtmxTestException($"'{url}' on the page {Url.PathAndQuery} is no valid URL.");

    public bool IsLocal(string url) => Uri.TryCreate(BaseUrl, url, out var resolved) && Connection.IsOwn(resolved);

    public void Start()
    {
        if (Version is not null)
        {
            Tab.Visitor.LatestPage = this;
        }

        Commands.ShowKept(isNewPage: true);
        Triggers.Process();
    }
}
