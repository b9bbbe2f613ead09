namespace HtmxTagHelpers;

/// <summary>The open response of <see cref="HtmxResults.Stream"/>.</summary>
public sealed class HtmxStreamWriter
{
    private readonly HttpContext _http;
    private readonly EventWriter _writer;
    private bool _hasNavigated;

    internal HtmxStreamWriter(HttpContext http, EventWriter writer)
    {
        _http = http;
        _writer = writer;
    }

    internal bool IsOver => _hasNavigated || _writer.IsOver;

    /// <summary>
    /// Makes a progress for code that cannot await. While the client is behind, only the latest value is sent. A
    /// report never throws, even after the user has left or the stream has ended.
    /// </summary>
    /// <param name="message">Fills in the message for a value, as for <see cref="SendAsync"/>.</param>
    public IProgress<T> CreateProgress<T>(Action<HtmxResponseHeaders, T> message)
    {
        ArgumentNullException.ThrowIfNull(message);
        return new StreamProgress<T>(this, message, Log.For(_http));
    }

    /// <summary>
    /// Sends one message: updates, removals, toasts, commands, events, or a last redirect. It waits while the client
    /// is behind.
    /// </summary>
    /// <param name="message">Fills in a builder of the message's own.</param>
    /// <exception cref="HtmxException">The message needs a header, or follows a redirect or the end.</exception>
    /// <exception cref="OperationCanceledException">The client has gone.</exception>
    public Task SendAsync(Action<HtmxResponseHeaders> message)
    {
        ArgumentNullException.ThrowIfNull(message);
        return _writer.WriteAsync(async () =>
        {
            if (_hasNavigated)
            {
                throw new HtmxException("The stream has sent a redirect, so no page is left to read on. Send it last.");
            }

            using var draft = new StreamMessage(_http);
            var events = await draft.ComposeAsync(message);
            _hasNavigated = _http.Response.Navigates();
            return events;
        });
    }
}
