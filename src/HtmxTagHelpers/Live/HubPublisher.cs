using Microsoft.AspNetCore.SignalR;

namespace HtmxTagHelpers;

internal sealed class HubPublisher(IHubContext<HtmxLiveHub> hub) : IHtmxPublisher
{
    public Task PublishAsync(string topic, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(topic);
        if (Topics.WhyNot(topic) is { } reason)
        {
            throw new ArgumentException(reason, nameof(topic));
        }

        return hub.Clients.Group(topic).SendAsync(HtmxLiveHub.Published, topic, cancellationToken);
    }
}
