using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers;

/// <summary>The topics that a backplane has refused, which are sent once it is back.</summary>
internal sealed class Backlog : IDisposable
{
    private const int MostTopics = 1000;
    private static readonly TimeSpan TimeToRetry = TimeSpan.FromSeconds(1);

    private readonly Func<string, Task> _send;
    private readonly TimeProvider _time;
    private readonly ILogger _logger;
    private readonly Repeats _repeats;
    private readonly ITimer _retry;
    private readonly Lock _lock = new();
    private readonly HashSet<string> _waiting = [];
    private bool _isDown;
    private bool _hasOverflowed;
    private long? _backSince;

    public Backlog(Func<string, Task> send, TimeProvider time, ILogger logger)
    {
        (_send, _time, _logger) = (send, time, logger);
        _repeats = new(RepeatAsync, time);
        using var withoutRequest = ExecutionContext.SuppressFlow();
        _retry = time.CreateTimer(_ => _ = RetryAsync(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    /// <summary>Sends the topic, or keeps it if the backplane is down. Tells whether it has left.</summary>
    public async Task<bool> TrySendAsync(string topic)
    {
        lock (_lock)
        {
            if (_isDown)
            {
                Keep(topic);
                return false;
            }
        }

        return await SendOrKeepAsync(topic);
    }

    /// <summary>For a topic that has left, but perhaps before the other servers were listening again.</summary>
    /// <param name="topic">The topic.</param>
    /// <param name="wasSlow">Redis's client queues a publish through a short outage, and refuses nothing.</param>
    public void RepeatIfItMayBeLost(string topic, bool wasSlow)
    {
        lock (_lock)
        {
            if (wasSlow || (_backSince is { } since && _time.GetElapsedTime(since) < Repeats.Duration))
            {
                _repeats.Start(topic);
            }
        }
    }

    public void Dispose()
    {
        _retry.Dispose();
        _repeats.Dispose();
    }

    private async Task<bool> SendOrKeepAsync(string topic)
    {
        try
        {
            await _send(topic);
            return true;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            lock (_lock)
            {
                if (!_isDown)
                {
                    _isDown = true;
                    LiveLog.NotPublished(_logger, topic, error);
                    _retry.Change(TimeToRetry, Timeout.InfiniteTimeSpan);
                }

                Keep(topic);
            }

            return false;
        }
    }

    /// <summary>A topic that has left once takes no room from one that has not.</summary>
    private async Task RepeatAsync(string topic)
    {
        try
        {
            if (!Volatile.Read(ref _isDown))
            {
                await _send(topic);
            }
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Its next repeat tries again.
        }
    }

    private void Keep(string topic)
    {
        if (_waiting.Count < MostTopics)
        {
            _waiting.Add(topic);
        }
        else if (!_waiting.Contains(topic) && !_hasOverflowed)
        {
            _hasOverflowed = true;
            LiveLog.BacklogIsFull(_logger, MostTopics);
        }
    }

    private async Task RetryAsync()
    {
        // One goes ahead, so that an outage costs one failing call at a time.
        string first;
        lock (_lock)
        {
            _waiting.Remove(first = _waiting.First());
        }

        if (!await SendOrKeepAsync(first))
        {
            _retry.Change(TimeToRetry, Timeout.InfiniteTimeSpan);
            return;
        }

        string[] others;
        lock (_lock)
        {
            others = [.. _waiting];
            _waiting.Clear();
            (_isDown, _hasOverflowed, _backSince) = (false, false, _time.GetTimestamp());
        }

        _repeats.Start(first);
        await Task.WhenAll(others.Select(SendAndRepeatAsync));
    }

    private async Task SendAndRepeatAsync(string topic)
    {
        if (await SendOrKeepAsync(topic))
        {
            _repeats.Start(topic);
        }
    }
}
