using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers.Tests;

public class SubscriptionTests
{
    private static Site Live => LiveSites.On(HtmxVersion.V2);

    [Theory]
    [BothVersions]
    public async Task The_subscription_is_the_only_trigger_or_joins_the_others(HtmxVersion version)
    {
        using var visitor = LiveSites.On(version).Visit();
        var page = await visitor.Page("/app/Subscribed?topic=orders");

        Assert.Equal(
            ["htmx-publish", "change, htmx-publish", "load, htmx-publish"],
            page.QuerySelectorAll("[data-htmx-hub='/app/_htmx/live']")
                .Select(element => element.GetAttribute("hx-trigger"))
        );
        Assert.Empty(page.QuerySelectorAll("[hx-subscribe]"));
    }

    [Fact]
    public async Task Null_leaves_the_attribute_out_as_Razor_does()
    {
        using var visitor = Live.Visit();
        var element = (await visitor.Page("/Subscribed")).QuerySelector("#only");

        Assert.Equal(["id", "hx-get"], element.Attributes.Select(attribute => attribute.Name));
    }

    [Theory]
    [InlineData("topic=%20", "The topic is empty")]
    [InlineData("case=no-request", "Add a verb")]
    [InlineData("case=many", "more than 100 topics")]
    public async Task Wrong_markup_throws(string query, string message)
    {
        using var visitor = Grouped.Visit();
        Assert.Contains(message, await visitor.Failure($"/Subscribed?{query}"));
    }

    [Fact]
    public async Task A_topic_is_bounded_in_views_and_when_published()
    {
        using var visitor = Grouped.Visit();
        Assert.Contains("the limit is 200", await visitor.Failure($"/Subscribed?topic={new string('a', 201)}"));
        await Assert.ThrowsAsync<ArgumentException>(() => Live.Publish(new('a', 201)));
        await Assert.ThrowsAsync<ArgumentException>(() => Live.Publish(""));

        using var socket = await Connect();
        Assert.Null(await Call(socket, "Join", await TicketFor(new('語', 200))));
    }

    [Fact]
    public async Task Missing_setup_says_what_to_add()
    {
        using var withoutServices = Site.On(HtmxVersion.V2).Visit();
        Assert.Contains("AddHtmxLive()", await withoutServices.Failure("/Subscribed?topic=a"));

        using var unmapped = Site.Variant("unmapped hub", HtmxVersion.V2, services => services.AddHtmxLive()).Visit();
        Assert.Contains("Call app.MapHtmxLive()", await unmapped.Failure("/Subscribed?topic=a"));

        await using var app = WebApplication.CreateSlimBuilder(["--hostBuilder:reloadConfigOnChange=false"]).Build();
        Assert.Contains("AddHtmxLive()", Assert.Throws<HtmxException>(() => app.MapHtmxLive()).Message);
    }

    [Fact]
    public async Task The_hub_takes_a_group_and_conventions()
    {
        using var visitor = Grouped.Visit();
        var url = (await visitor.Page("/Subscribed?topic=a")).QuerySelector("#only").GetAttribute("data-htmx-hub");

        Assert.Equal("/members/signals", url);
        Assert.Equal(401, (await visitor.Send("POST", $"{url}/negotiate", "X-Requested-With: XMLHttpRequest")).Status);
    }

    [Fact]
    public async Task Only_a_topic_that_a_view_has_signed_can_be_joined()
    {
        var topic = LiveSites.NewTopic();
        var other = LiveSites.NewTopic();
        using var socket = await Connect();
        foreach (var forged in new[] { other, "", null, (await TicketFor(other))[..^4] + "AAAA", new('A', 5000) })
        {
            Assert.Contains("signature", await Call(socket, "Join", forged));
        }

        Assert.Null(await Call(socket, "Join", await TicketFor(topic)));
        await Live.Publish(other);
        await Live.Publish(topic);
        Assert.Equal(topic, (string)(await Receive(socket))["arguments"].AsArray().Single());
    }

    [Fact]
    public async Task A_connection_holds_a_hundred_topics_at_a_time()
    {
        using var socket = await Connect();
        for (var i = 0; i < 100; i++)
        {
            Assert.Null(await Call(socket, "Join", await TicketFor($"t{i}")));
        }

        Assert.Contains("100 topics", await Call(socket, "Join", await TicketFor("more")));
        await Call(socket, "Leave", "t0");
        Assert.Null(await Call(socket, "Join", await TicketFor("more")));
    }

    private static Site Grouped =>
        Site.Variant("hub in a group", HtmxVersion.V2, services =>
            services
                .AddHtmxLive()
                .Services.AddSingleton<Action<IEndpointRouteBuilder>>(app =>
                    app.MapGroup("/members").MapHtmxLive("/signals").RequireAuthorization()
                )
        );

    private static async Task<string> TicketFor(string topic)
    {
        using var visitor = Live.Visit();
        var page = await visitor.Page($"/Subscribed?topic={Uri.EscapeDataString(topic)}");
        return (string)JsonNode.Parse(page.QuerySelector("#only").GetAttribute("data-htmx-topics"))[topic];
    }

    private static async Task<ClientWebSocket> Connect()
    {
        var socket = new ClientWebSocket();
        await socket.ConnectAsync(new($"ws://{Live.Address.Authority}/_htmx/live"), default);
        await Send(socket, new() { ["protocol"] = "json", ["version"] = 1 });
        await Receive(socket);
        return socket;
    }

    private static async Task<string> Call(WebSocket socket, string method, string argument)
    {
        await Send(
            socket,
            new()
            {
                ["type"] = 1,
                ["invocationId"] = "1",
                ["target"] = method,
                ["arguments"] = new JsonArray(argument),
            }
        );
        var completion = await Receive(socket);
        Assert.Null(completion["error"]);
        return (string)completion["result"];
    }

    // SignalR ends each message with a record separator.
    private static Task Send(WebSocket socket, JsonObject message) =>
        socket.SendAsync(
            Encoding.UTF8.GetBytes(message.ToJsonString() + '\x1e'),
            WebSocketMessageType.Text,
            true,
            default
        );

    private static async Task<JsonNode> Receive(WebSocket socket)
    {
        const int Ping = 6;
        var buffer = new byte[4096];
        var received = await socket.ReceiveAsync(buffer, default).WaitAsync(TimeSpan.FromSeconds(30));
        var messages = Encoding
            .UTF8.GetString(buffer, 0, received.Count)
            .Split('\x1e', StringSplitOptions.RemoveEmptyEntries);
        return messages.Select(text => JsonNode.Parse(text)).FirstOrDefault(message => (int?)message["type"] != Ping)
            ?? await Receive(socket);
    }
}
