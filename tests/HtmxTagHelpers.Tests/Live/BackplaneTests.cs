using System.Collections.Concurrent;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace HtmxTagHelpers.Tests;

/// <summary>A real Redis decides by chance which server reconnects first, so these outages are staged.</summary>
public sealed class BackplaneTests : IDisposable
{
    private const int Repeats = 3;
    private static readonly TimeSpan Slow = TimeSpan.FromMilliseconds(700);
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly Line _line = new();
    private readonly ServiceProvider _services;

    public BackplaneTests()
    {
        var services = new ServiceCollection().AddLogging().AddSingleton(_line).AddSingleton<TimeProvider>(_line.Time);
        services.AddHtmxLive();
        _services = services.AddSingleton(typeof(HubLifetimeManager<>), typeof(Backplane<>)).BuildServiceProvider();
    }

    [Fact]
    public void A_prompt_publish_is_sent_once()
    {
        Publish("orders");
        Pass(seconds: 60);

        Assert.Equal(["orders"], _line.Sent);
    }

    [Fact]
    public void A_publish_that_was_queued_through_an_outage_is_repeated_and_waited_for_half_a_second()
    {
        _line.Delay = TimeSpan.FromSeconds(5);
        var publishing = Publish("orders");
        _line.Delay = TimeSpan.Zero;

        Pass(seconds: 0.4);
        Assert.False(publishing.IsCompleted);
        Pass(seconds: 0.1);
        Assert.True(publishing.IsCompletedSuccessfully);
        Pass(seconds: 60);
        Assert.Equal(Enumerable.Repeat("orders", 1 + Repeats), _line.Sent);
    }

    [Fact]
    public void Publishes_that_were_refused_are_sent_when_the_backplane_is_back()
    {
        _line.IsDown = true;
        Publish("orders");
        Publish("stock");
        Pass(seconds: 10);
        _line.IsDown = false;
        Pass(seconds: 1);

        Assert.Equal(["orders", "stock"], _line.Sent.Order());
    }

    [Fact]
    public void An_outage_costs_one_failing_call_a_second()
    {
        _line.IsDown = true;
        PublishMany(50);
        Pass(seconds: 10);

        Assert.Equal(1 + 10, _line.Refused);
    }

    [Fact]
    public void On_a_slow_backplane_each_topic_counts_its_own_repeats()
    {
        _line.Delay = Slow;
        for (var i = 0; i < 20; i++)
        {
            Publish($"topic-{i}");
            Pass(seconds: 2);
        }

        Pass(seconds: 60);

        Assert.Equal(Enumerable.Repeat(1 + Repeats, 20), _line.Sent.CountBy(topic => topic).Select(one => one.Value));
    }

    [Fact]
    public void Delivered_topics_leave_room_for_one_that_is_refused()
    {
        _line.Delay = Slow;
        Publish("slow");
        _line.Delay = TimeSpan.Zero;
        Pass(seconds: 1);
        PublishMany(1000);

        _line.IsDown = true;
        Publish("last");
        Pass(seconds: 5);
        _line.IsDown = false;
        Pass(seconds: 1);

        Assert.Contains("last", _line.Sent);
    }

    [Fact]
    public void Repeats_that_are_refused_leave_room_for_a_topic_that_never_went()
    {
        _line.Delay = Slow;
        PublishMany(1000);
        Pass(seconds: 1);

        (_line.Delay, _line.IsDown) = (TimeSpan.Zero, true);
        Pass(seconds: 2);
        Publish("last");
        _line.IsDown = false;
        Pass(seconds: 2);

        Assert.Contains("last", _line.Sent);
    }

    public void Dispose() => _services.Dispose();

    private Task Publish(string topic) =>
        WithoutContext(() => _services.GetRequiredService<IHtmxPublisher>().PublishAsync(topic));

    private void PublishMany(int count)
    {
        for (var i = 0; i < count; i++)
        {
            Publish($"topic-{i}");
        }
    }

    private void Pass(double seconds) =>
        WithoutContext(() =>
        {
            for (var left = TimeSpan.FromSeconds(seconds); left > TimeSpan.Zero; left -= Tick)
            {
                _line.Time.Advance(Tick);
            }

            return Task.CompletedTask;
        });

    /// <summary>Under xunit's context, what follows an await would run on another thread, and later.</summary>
    private static Task WithoutContext(Func<Task> act)
    {
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            return act();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }

    private sealed class Line
    {
        public FakeTimeProvider Time { get; } = new();

        public TimeSpan Delay { get; set; }

        public bool IsDown { get; set; }

        public int Refused { get; set; }

        public ConcurrentQueue<string> Sent { get; } = new();
    }

    private sealed class Backplane<THub>(Line line)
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
            if (line.IsDown)
            {
                line.Refused++;
                throw new IOException("The backplane is down.");
            }

            await Task.Delay(line.Delay, line.Time, cancellationToken);
            line.Sent.Enqueue(groupName);
        }
    }
}
