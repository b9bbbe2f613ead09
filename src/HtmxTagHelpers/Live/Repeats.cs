namespace HtmxTagHelpers;

/// <summary>
/// Sends a topic a few more times. Other servers may take a while to reconnect, and a backplane stores nothing for them.
/// Each topic counts its own repeats.
/// </summary>
internal sealed class Repeats(Func<string, Task> send, TimeProvider time) : IDisposable
{
    private const int MostTopics = 1000;
    private static readonly TimeSpan[] Pauses =
    [
        TimeSpan.FromSeconds(1),
        TimeSpan.FromSeconds(3),
        TimeSpan.FromSeconds(12),
    ];

    private readonly Lock _lock = new();
    private readonly Dictionary<string, (ITimer Timer, int Done)> _topics = [];

    public static TimeSpan Duration { get; } = Pauses.Aggregate((sum, pause) => sum + pause);

    /// <summary>A topic that is being repeated starts over. Past the limit, the one publish has to do.</summary>
    public void Start(string topic)
    {
        lock (_lock)
        {
            if (_topics.TryGetValue(topic, out var running))
            {
                Schedule(topic, running.Timer, done: 0);
            }
            else if (_topics.Count < MostTopics)
            {
                Schedule(topic, CreateTimer(topic), done: 0);
            }
        }
    }

    public void Dispose()
    {
        lock (_lock)
        {
            foreach (var (timer, _) in _topics.Values)
            {
                timer.Dispose();
            }

            _topics.Clear();
        }
    }

    private ITimer CreateTimer(string topic)
    {
        using var withoutRequest = ExecutionContext.SuppressFlow();
        return time.CreateTimer(_ => Repeat(topic), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    private void Repeat(string topic)
    {
        lock (_lock)
        {
            if (!_topics.TryGetValue(topic, out var running))
            {
                return;
            }

            Schedule(topic, running.Timer, running.Done + 1);
        }

        _ = send(topic);
    }

    private void Schedule(string topic, ITimer timer, int done)
    {
        if (done < Pauses.Length)
        {
            _topics[topic] = (timer, done);
            timer.Change(Pauses[done], Timeout.InfiniteTimeSpan);
        }
        else
        {
            _topics.Remove(topic);
            timer.Dispose();
        }
    }
}
