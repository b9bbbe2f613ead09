using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>Writes the subscriptions of one response's elements, and signs each topic once.</summary>
internal sealed class Subscriptions(HttpContext http)
{
    /// <summary>Our script fires this on the element, so htmx sends the request as for any other trigger.</summary>
    private const string Event = "htmx-publish";

    private readonly Dictionary<string, string> _tickets = [];

    private readonly Topics _topics = http.RequestServices.GetService<Topics>()
        ?? throw new HtmxException(
            "hx-subscribe needs its services. Call builder.Services.AddHtmxLive() and app.MapHtmxLive() at start-up."
        );

    private string HubUrl => field ??= FindHub();

    private bool IsPageThatAnswersPost =>
        !HttpMethods.IsGet(http.Request.Method)
        && (!http.Request.FromHtmx() || http.Request.Headers.ContainsKey(HtmxRequestHeaders.Keys.Boosted));

    public static Subscriptions Of(HttpContext http) =>
        http.Feature<Subscriptions>() ?? http.AddFeature(new Subscriptions(http));

    public void Write(AttributeWriter attributes, List<string> topics, bool hasRequest)
    {
        var tickets = new JsonObject();
        foreach (var topic in topics)
        {
            tickets[topic] = TicketFor(topic);
        }

        attributes.SetExact("data-htmx-hub", HubUrl);
        attributes.SetExact("data-htmx-topics", tickets.ToJsonString());
        attributes.Append("hx-trigger", ", ", Event);

        // After a POST, a GET of this address would give another page, or none.
        if (!hasRequest && !IsPageThatAnswersPost)
        {
            attributes.SetExact("data-htmx-refresh", "true");
        }
    }

    private string FindHub()
    {
        var hub = http.RequestServices.GetRequiredService<HubAddress>();
        hub.WarnIfClosedTo(http);
        return hub.UrlFor(http.Request);
    }

    private string TicketFor(string topic)
    {
        if (_tickets.TryGetValue(topic, out var ticket))
        {
            return ticket;
        }

        if (Topics.WhyNot(topic) is { } reason)
        {
            throw new HtmxException(reason);
        }

        // A stream may bring any number over time, and take them away again. The hub bounds those.
        if (http.Feature<PendingResponse>() is { IsStreamMessage: true })
        {
            return _topics.TicketFor(topic);
        }

        if (_tickets.Count == Topics.MostForOnePage)
        {
            throw new HtmxException(
                $"The page has more than {Topics.MostForOnePage} topics. "
                    + "Let several elements share one, or subscribe the element around them."
            );
        }

        return _tickets[topic] = _topics.TicketFor(topic);
    }
}
