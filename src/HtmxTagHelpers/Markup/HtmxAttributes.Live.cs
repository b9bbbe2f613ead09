namespace HtmxTagHelpers;

public sealed partial class HtmxAttributes
{
    /// <summary>
    /// Sends the element's request again whenever <see cref="IHtmxPublisher"/> publishes the topic. Call it once for
    /// each topic. Without <see cref="Trigger(HxTrigger)"/>, that is the only trigger. An element with an id and no
    /// verb is taken from the page's own address, and morphed in place.
    /// </summary>
    public HtmxAttributes Subscribe(string topic) => Then(topic, element => element.Topics.Add(topic));
}
