using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Logging.Abstractions;

namespace HtmxTagHelpers.Tests;

/// <summary>A real Redis decides by chance which server reconnects first, so these outages are staged.</summary>
public sealed class BackplaneTests : IDisposable
{
    private readonly Outage _outage = new();
    private readonly ServiceProvider _services;

    public BackplaneTests()
    {
        var services = new ServiceCollection().AddLogging().AddSingleton(_outage);
        services.AddHtmxLive();
        _services = services.AddSingleton(typeof(HubLifetimeManager<>), typeof(Backplane<>)).BuildServiceProvider();
    }

    private IHtmxPublisher Publisher => _services.GetRequiredService<IHtmxPublisher>();

    [Fact]
    public async Task A_publish_that_was_queued_through_an_outage_is_repeated()
    {
        var reconnection = new TaskCompletionSource();
        _outage.Wait = reconnection.Task;

        await Publisher.PublishAsync("orders");
        await Task.Delay(100);
        reconnection.SetResult();

        Assert.Equal("orders", await NextSent());
        Assert.Equal("orders", await NextSent());
    }

    [Fact]
    public async Task Publishes_that_were_refused_are_sent_when_the_backplane_is_back()
    {
        _outage.Wait = Task.FromException(new IOException("The backplane is down."));

        await Publisher.PublishAsync("orders");
        await Publisher.PublishAsync("stock");
        _outage.Wait = Task.CompletedTask;

        Assert.Equal(["orders", "stock"], new[] { await NextSent(), await NextSent() }.Order());
    }

    [Fact]
    public async Task A_prompt_publish_is_sent_once()
    {
        await Publisher.PublishAsync("orders");
        await Task.Delay(1500);

        Assert.Equal(1, _outage.Sent.Reader.Count);
    }

    public void Dispose() => _services.Dispose();

    private Task<string> NextSent() => _outage.Sent.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromSeconds(30));

    private sealed class Outage
    {
        public Task Wait { get; set; } = Task.CompletedTask;

        public Channel<string> Sent { get; } = Channel.CreateUnbounded<string>();
    }

    private sealed class Backplane<THub>(Outage outage)
        : DefaultHubLifetimeManager<THub>(NullLogger<DefaultHubLifetimeManager<THub>>.Instance)
        where THub : Hub
    {
        public override async Task SendGroupAsync(
            string groupName,
            string methodName,
            object[] args,
            CancellationToken cancellationToken = default
        )
        {
            await outage.Wait;
            await outage.Sent.Writer.WriteAsync(groupName, cancellationToken);
        }
    }
}
