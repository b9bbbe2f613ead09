using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers;

/// <summary>The topics that a backplane has refused or may have lost, which are sent once it is back.</summary>
internal sealed class Backlog(Func<string, Task> send, ILogger logger) : IDisposable
{
    private const int MostTopics = 1000;
    private static readonly TimeSpan TimeToRetry = TimeSpan.FromSeconds(1);

    /// <summary>Other servers may take this long to reconnect, and a backplane stores nothing for them.</summary>
    private static readonly TimeSpan[] Repeats = [TimeSpan.FromSeconds(3), TimeSpan.FromSeconds(12)];

    private readonly Lock _lock = new();
    private HashSet<string>? _topics;
    private int _successes;
    private bool _isDown;
    private bool _hasOverflowed;
    private volatile bool _isDisposed;

    /// <summary>Whether the backplane is known to be down. Until just after that, the topic is kept.</summary>
    public bool TryHold(string topic)
    {
        lock (_lock)
        {
            Keep(topic);
            return _isDown;
        }
    }

    public void Add(string topic, Exception error)
    {
        lock (_lock)
        {
            if (!_isDown)
            {
                LiveLog.NotPublished(logger, topic, error);
            }

            _isDown = true;
            StartDelivering();
            Keep(topic);
        }
    }

    /// <summary>For a topic that has left, but perhaps before the other servers were listening again.</summary>
    public void Repeat(string topic)
    {
        lock (_lock)
        {
            _successes = 0;
            StartDelivering();
            Keep(topic);
        }
    }

    public void Dispose() => _isDisposed = true;

    private void StartDelivering()
    {
        if (_topics is null)
        {
            _topics = [];
            using var withoutRequest = ExecutionContext.SuppressFlow();
            _ = Task.Run(DeliverAsync);
        }
    }

    private void Keep(string topic)
    {
        if (_topics is { Count: < MostTopics })
        {
            _topics.Add(topic);
        }
        else if (_topics?.Contains(topic) == false && _isDown && !_hasOverflowed)
        {
            _hasOverflowed = true;
            LiveLog.BacklogIsFull(logger, MostTopics);
        }
    }

    private async Task DeliverAsync()
    {
        var pause = TimeToRetry;
        while (!_isDisposed)
        {
            await Task.Delay(pause);
            var isSent = await TrySendAllAsync();
            lock (_lock)
            {
                // A publish may have failed meanwhile.
                var hasHeld = isSent && (_successes == 0 || !_isDown);
                _isDown = !hasHeld;
                _successes = hasHeld ? _successes + 1 : 0;
                if (_successes > Repeats.Length)
                {
                    (_topics, _successes, _hasOverflowed) = (null, 0, false);
                    return;
                }

                pause = hasHeld ? Repeats[_successes - 1] : TimeToRetry;
            }
        }
    }

    private async Task<bool> TrySendAllAsync()
    {
        string[] topics;
        lock (_lock)
        {
            topics = [.. _topics!];
        }

        var sending = SendAllAsync(topics);
        await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return sending.IsCompletedSuccessfully;
    }

    private async Task SendAllAsync(string[] topics)
    {
        // One goes ahead, so that an outage costs one failing call at a time.
        await send(topics[0]);
        await Task.WhenAll(topics.Skip(1).Select(send));
    }
}
