using System.Collections.Concurrent;
using Microsoft.AspNetCore.SignalR;

namespace HtmxTagHelpers.Tests;

/// <summary>Knows the hub's open connections, and which topics have been left.</summary>
internal sealed class HubSpy : IHubFilter
{
    private readonly ConcurrentDictionary<HubCallerContext, bool> _open = new();

    public ConcurrentQueue<object> Left { get; } = new();

    public HubCallerContext[] ConnectionsWith(string topic) => [.. _open.Keys.Where(open => Has(open, topic))];

    public async ValueTask<object> InvokeMethodAsync(
        HubInvocationContext invocationContext,
        Func<HubInvocationContext, ValueTask<object>> next
    )
    {
        var result = await next(invocationContext);
        _open[invocationContext.Context] = true;
        if (invocationContext.HubMethodName == "Leave")
        {
            Left.Enqueue(invocationContext.HubMethodArguments[0]);
        }

        return result;
    }

    private static bool Has(HubCallerContext connection, string topic)
    {
        var joined = connection.Items.Values.OfType<HashSet<string>>().Single();
        lock (joined)
        {
            return joined.Contains(topic) && !connection.ConnectionAborted.IsCancellationRequested;
        }
    }
}
