using System.Diagnostics;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers;

/// <summary>A publish follows a save, and must not fail or hold up what has been done.</summary>
internal sealed class HubPublisher : IHtmxPublisher, IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(500);

    private readonly IHubContext<HtmxLiveHub> _hub;
    private readonly bool _hasBackplane;
    private readonly Backlog _backlog;

    public HubPublisher(
        IHubContext<HtmxLiveHub> hub,
        HubLifetimeManager<HtmxLiveHub> manager,
        ILogger<HubPublisher> logger
    )
    {
        _hub = hub;
        _hasBackplane = manager.GetType() != typeof(DefaultHubLifetimeManager<HtmxLiveHub>);
        _backlog = new(SendAsync, logger);
    }

    public Task PublishAsync(string topic, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(topic);
        if (Topics.WhyNot(topic) is { } reason)
        {
            throw new ArgumentException(reason, nameof(topic));
        }

        return _backlog.TryHold(topic)
            ? Task.CompletedTask
            : WaitBrieflyAsync(SendOrKeepAsync(topic), cancellationToken);
    }

    public void Dispose() => _backlog.Dispose();

    private static async Task WaitBrieflyAsync(Task sending, CancellationToken cancellationToken) =>
        await sending.WaitAsync(LongestWait, cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private Task SendAsync(string topic) => _hub.Clients.Group(topic).SendAsync(HtmxLiveHub.Published, topic);

    private async Task SendOrKeepAsync(string topic)
    {
        try
        {
            var start = Stopwatch.GetTimestamp();
            await SendAsync(topic);

            // Redis's client queues a publish through a short outage, and sends it the moment that it has reconnected.
            if (_hasBackplane && Stopwatch.GetElapsedTime(start) > LongestWait)
            {
                _backlog.Repeat(topic);
            }
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            _backlog.Add(topic, error);
        }
    }
}
