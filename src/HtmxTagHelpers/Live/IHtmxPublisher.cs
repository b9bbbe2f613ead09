namespace HtmxTagHelpers;

/// <summary>Tells open pages that something has changed. <c>AddHtmxLive()</c> registers it as a singleton.</summary>
public interface IHtmxPublisher
{
    /// <summary>Makes each element with this <c>hx-subscribe</c> refresh. It never fails for the backplane.</summary>
    /// <param name="topic">Any text of up to 200 characters. Case matters.</param>
    /// <param name="cancellationToken">Ends the wait, which takes half a second at most. The topic is still published.</param>
    Task PublishAsync(string topic, CancellationToken cancellationToken = default);
}
