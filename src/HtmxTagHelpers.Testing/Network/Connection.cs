namespace HtmxTagHelpers.Testing;

/// <summary>Sends requests to the app as a browser does: with cookies, and along redirects.</summary>
internal sealed class Connection(HttpClient http)
{
    private const int MostRedirects = 20;

    public Uri Address { get; } =
        http.BaseAddress ?? throw new ArgumentException("Set the HttpClient's BaseAddress to the app's address.");

    public Cookies Cookies { get; } = new(http);

    public bool ThrowsServerExceptions { get; set; } = true;

    /// <summary>Null where the app runs in another process.</summary>
    public Routes? Routes { get; private set; }

    /// <summary>The same host on the default ports counts, so that a redirect to HTTPS is followed.</summary>
    public bool IsOwn(Uri url) =>
        url.Scheme is "http" or "https"
        && url.Host == Address.Host
        && (url.Port == Address.Port || (url.IsDefaultPort && Address.IsDefaultPort));

    public Uri OwnUrl(string url) => RequireOwn(new(Address, url));

    /// <summary>Gives the last response. That is a redirect only where it leads away from the app.</summary>
    public async Task<Response> SendAsync(Request request)
    {
        var first = request;
        var waitingBefore = WaitingToasts.Read(Cookies, first.Url, first.Tab).Count;
        for (var redirects = 0; redirects <= MostRedirects; redirects++)
        {
            var response = await SendOnceAsync(request);
            if (response.RedirectsTo is not { } location || !IsOwn(location))
            {
                response.WaitingCommands = [.. WaitingToasts.Read(Cookies, first.Url, first.Tab).Skip(waitingBefore)];
                return response;
            }

            request = request.Redirected(response.Status, location);
        }

        throw new HtmxTestException($"{first} is redirected without end, last to {request.Url.PathAndQuery}.");
    }

    private Uri RequireOwn(Uri url) =>
        IsOwn(url)
            ? url
            : throw new HtmxTestException($"{url} is not at {Address}. The client talks to that app only.");

    private async Task<Response> SendOnceAsync(Request request)
    {
        RequireOwn(request.Url);
        using var message = request.ToMessage();
        using var watch = new ServerWatch(message, routed => Routes ??= new(routed));
        Cookies.AddTo(message);

        // A check must not wait for a stream, which may have no end.
        var wait = request.LeavesNoTrace
            ? HttpCompletionOption.ResponseHeadersRead
            : HttpCompletionOption.ResponseContentRead;
        using var answer = await http.SendAsync(message, wait);

        // The HttpClient's handler may have followed redirects itself.
        var url = answer.RequestMessage?.RequestUri ?? request.Url;
        if (!request.LeavesNoTrace)
        {
            Cookies.TakeFrom(answer, url);
        }

        if (request.LeavesNoTrace && answer.Headers.Contains(StreamEvent.Header))
        {
            return Response.HeadOf(url, answer);
        }

        var response = await Response.ReadAsync(url, answer);
        var hasFailed = response.Status >= 500 || response.Streamed(StreamEvents.Failure).Any();
        if (ThrowsServerExceptions && hasFailed)
        {
            await watch.RethrowAsync();
        }

        return response;
    }
}
