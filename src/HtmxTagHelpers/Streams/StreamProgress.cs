using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers;

/// <summary>At most one message waits for its turn, and takes the value that is the latest then.</summary>
internal sealed partial class StreamProgress<T>(
    HtmxStreamWriter stream,
    Action<HtmxResponseHeaders, T> message,
    ILogger logger
) : IProgress<T>
{
    private readonly Lock _lock = new();
    private T? _latest;
    private bool _isWaiting;

    public void Report(T value)
    {
        bool isFirst;
        lock (_lock)
        {
            (isFirst, _latest, _isWaiting) = (!_isWaiting, value, true);
        }

        if (isFirst)
        {
            _ = SendAsync();
        }
    }

    [LoggerMessage(34, LogLevel.Error, "A stream's progress could not be sent.")]
    private static partial void LogFailure(ILogger logger, Exception error);

    private T TakeLatest()
    {
        lock (_lock)
        {
            _isWaiting = false;
            return _latest!;
        }
    }

    private async Task SendAsync()
    {
        var sending = stream.SendAsync(headers => message(headers, TakeLatest()));
        await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (sending.Exception?.InnerException is { } error and not IOException && !stream.IsOver)
        {
            LogFailure(logger, error);
        }
    }
}
