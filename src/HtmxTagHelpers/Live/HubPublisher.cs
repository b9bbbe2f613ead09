using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers;

/// <summary>A publish follows a save, and must not fail or hold up what has been done.</summary>
internal sealed class HubPublisher : IHtmxPublisher, IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(500);

    private readonly IHubContext<HtmxLiveHub> _hub;
    private readonly TimeProvider _time;
    private readonly bool _hasBackplane;
    private readonly Backlog _backlog;

    public HubPublisher(
        IHubContext<HtmxLiveHub> hub,
        HubLifetimeManager<HtmxLiveHub> manager,
        TimeProvider time,
        ILogger<HubPublisher> logger
    )
    {
        (_hub, _time) = (hub, time);
        _hasBackplane = manager.GetType() != typeof(DefaultHubLifetimeManager<HtmxLiveHub>);
        _backlog = new(SendAsync, time, logger);
    }

    public Task PublishAsync(string topic, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(topic);
        if (Topics.WhyNot(topic) is { } reason)
        {
            throw new ArgumentException(reason, nameof(topic));
        }

        return WaitBrieflyAsync(SendOrKeepAsync(topic), cancellationToken);
    }

    public void Dispose() => _backlog.Dispose();

    private async Task WaitBrieflyAsync(Task sending, CancellationToken cancellationToken) =>
        await sending
            .WaitAsync(LongestWait, _time, cancellationToken)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private Task SendAsync(string topic) => _hub.Clients.Group(topic).SendAsync(HtmxLiveHub.Published, topic);

    private async Task SendOrKeepAsync(string topic)
    {
        var start = _time.GetTimestamp();
        if (await _backlog.TrySendAsync(topic) && _hasBackplane)
        {
            _backlog.RepeatIfItMayBeLost(topic, wasSlow: _time.GetElapsedTime(start) > LongestWait);
        }
    }
}
