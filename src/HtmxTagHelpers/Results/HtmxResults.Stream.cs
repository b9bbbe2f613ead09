namespace HtmxTagHelpers;

public static partial class HtmxResults
{
    /// <summary>
    /// Answers in steps, as server-sent events. The element's own target is left alone, and its request lasts until
    /// <paramref name="handler"/> returns.
    /// </summary>
    /// <param name="handler">Sends the messages. Its token is cancelled when the client or the element has gone.</param>
    public static HtmxResult Stream(Func<HtmxStreamWriter, CancellationToken, Task> handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        return new(http => StreamedResponse.RunAsync(http, handler));
    }
}
