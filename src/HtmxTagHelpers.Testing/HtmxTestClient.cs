namespace HtmxTagHelpers.Testing;

/// <summary>One visitor of an app, who has cookies and opens pages. It sends requests to that app only.</summary>
public sealed class HtmxTestClient
{
    private readonly Visitor _visitor;
    private readonly IServiceProvider? _services;

    /// <summary>A visitor of the app at the client's <see cref="HttpClient.BaseAddress"/>.</summary>
    public HtmxTestClient(HttpClient httpClient)
        : this(httpClient, null) { }

    internal HtmxTestClient(HttpClient httpClient, IServiceProvider? services)
    {
        ArgumentNullException.ThrowIfNull(httpClient);
        _visitor = new(new Connection(httpClient));
        _services = services;
        HttpClient = httpClient;
    }

    /// <summary>What the requests go through. Its default headers are sent with each.</summary>
    public HttpClient HttpClient { get; }

    /// <summary>The htmx version, for pages whose script tags do not show it.</summary>
    public HtmxVersion? Version
    {
        get => _visitor.Version;
        set => _visitor.Version = value;
    }

    /// <summary>Whether an unhandled exception of the app is thrown in the test. Turn it off to test error pages.</summary>
    public bool ThrowsServerExceptions
    {
        get => _visitor.Connection.ThrowsServerExceptions;
        set => _visitor.Connection.ThrowsServerExceptions = value;
    }

    /// <summary>
    /// Whether to throw for each entry of <see cref="HtmxTestPage.Skipped"/>: a script that a browser would run, or an
    /// action on what a user could not reach. It is off by default. The entry for <c>hx-validate-fields</c> never
    /// throws, because a submit takes it back.
    /// </summary>
    public bool Strict
    {
        get => _visitor.IsStrict;
        set => _visitor.IsStrict = value;
    }

    /// <summary>Opens a page in a new tab, and runs its <c>load</c> triggers.</summary>
    public async Task<HtmxTestPage> OpenAsync(string url)
    {
        ArgumentNullException.ThrowIfNull(url);
        var tab = new Tab(_visitor);
        await tab.ActAsync(() => tab.Navigate(new("GET", _visitor.Connection.OwnUrl(url))));
        return new(tab);
    }

    /// <summary>Sends one request as htmx would, with the antiforgery token.</summary>
    /// <param name="target">
    /// An endpoint's name, a page such as <c>/Orders/Edit</c>, an action such as <c>Orders.Delete</c>, or a URL.
    /// </param>
    /// <param name="values">Route values, <c>handler</c> and <c>area</c> among them, and form values.</param>
    /// <param name="method">The verb, where the target takes several.</param>
    public Task<HtmxReply> CallAsync(string target, object? values = null, HttpMethod? method = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(target);
        return new DirectCall(_visitor, _services).SendAsync(target, values, method?.Method.ToUpperInvariant());
    }
}
