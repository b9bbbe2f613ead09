using Microsoft.AspNetCore.SignalR;

namespace HtmxTagHelpers;

/// <summary>A group for each topic. Backplanes name their channels after this class, so its name must stay.</summary>
internal sealed class HtmxLiveHub(Topics topics) : Hub
{
    public const string Published = "published";

    private HashSet<string> Joined => (HashSet<string>)Context.Items[typeof(HtmxLiveHub)]!;

    public override Task OnConnectedAsync()
    {
        Context.Items[typeof(HtmxLiveHub)] = new HashSet<string>();
        return Task.CompletedTask;
    }

    /// <summary>Gives null, or the reason for a refusal. An exception would let any client fill the error log.</summary>
    public async Task<string?> Join(string? ticket)
    {
        if (topics.TopicOf(ticket) is not { } topic)
        {
            return "its signature is not this app's. Servers must share and keep their Data Protection keys";
        }

        if (!TryAdd(topic))
        {
            return $"a page can have {Topics.MostForOnePage} topics. Let several elements share one";
        }

        await Groups.AddToGroupAsync(Context.ConnectionId, topic, Context.ConnectionAborted);
        return null;
    }

    public Task Leave(string? topic) =>
        topic is not null && TryRemove(topic)
            ? Groups.RemoveFromGroupAsync(Context.ConnectionId, topic, Context.ConnectionAborted)
            : Task.CompletedTask;

    // An app can let a client's calls run in parallel.
    private bool TryAdd(string topic)
    {
        lock (Joined)
        {
            return Joined.Contains(topic) || (Joined.Count < Topics.MostForOnePage && Joined.Add(topic));
        }
    }

    private bool TryRemove(string topic)
    {
        lock (Joined)
        {
            return Joined.Remove(topic);
        }
    }
}
