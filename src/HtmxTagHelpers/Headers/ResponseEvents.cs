using System.Runtime.InteropServices;

namespace HtmxTagHelpers;

/// <summary>
/// The response's events. Each header must be one line, or htmx loses them all, so those that other code
/// sets by hand are merged in: whenever an event is added, and once more when the response starts.
/// </summary>
internal sealed class ResponseEvents(IResponseDraft pending)
{
    // In the order of firing.
    private static readonly HtmxTriggerTiming[] Timings =
    [
        HtmxTriggerTiming.Default,
        HtmxTriggerTiming.AfterSwap,
        HtmxTriggerTiming.AfterSettle,
    ];
    private static readonly string[] Headers =
    [
        HxHeader.Trigger,
        HxHeader.TriggerAfterSwap,
        HxHeader.TriggerAfterSettle,
    ];

    private readonly SentHeader[] _sent = new SentHeader[Headers.Length];

    public IEnumerable<string> Names
    {
        get
        {
            TakeInHeaders();
            return _sent.SelectMany(header => header.Events ?? []).Select(item => item.Name).Distinct();
        }
    }

    private HttpResponse Response => pending.Http.Response;

    public static bool AreSet(IHeaderDictionary headers) =>
        headers.ContainsKey(HxHeader.Trigger)
        || headers.ContainsKey(HxHeader.TriggerAfterSwap)
        || headers.ContainsKey(HxHeader.TriggerAfterSettle);

    public void Add(ResponseEvent added)
    {
        TakeInHeaders();
        var header = HeaderOf(added.Timing);
        var events = _sent[header].Events ??= [];
        var index = IndexOf(events, added.Name);
        if (index >= 0 && events[index].Timing != added.Timing)
        {
            throw new HtmxException(
                $"This htmx version fires all events at one time, so '{added.Name}' cannot have two timings. "
                    + "Give the second event another name."
            );
        }

        var replaced = index < 0 ? default : events[index];
        Put(events, added);
        try
        {
            Write(header);
        }
        catch (HtmxException)
        {
            // It does not fit into the header, which still holds the others.
            events.Remove(added);
            if (index >= 0)
            {
                events.Insert(index, replaced);
            }

            throw;
        }

        pending.FinishOnStart();
    }

    public bool Has(string name) => Names.Contains(name);

    public void Remove(string name)
    {
        TakeInHeaders();
        for (var header = 0; header < Headers.Length; header++)
        {
            if (_sent[header].Events?.RemoveAll(item => item.Name == name) > 0)
            {
                Write(header);
            }
        }
    }

    /// <summary>Takes in what other code has set, and leaves every header as one line.</summary>
    public void TakeInHeaders()
    {
        for (var own = 0; own < Headers.Length; own++)
        {
            var lines = Response.Headers[Headers[own]];
            var written = _sent[own].Line;
            if (lines.Count == 0)
            {
                // The response was cleared, or the header removed on purpose.
                _sent[own] = default;
            }
            else if (lines != written)
            {
                Merge(own, [.. lines.OfType<string>()], written);
            }
        }
    }

    private static int IndexOf(List<ResponseEvent> events, string name)
    {
        var index = events.Count - 1;
        while (index >= 0 && events[index].Name != name)
        {
            index--;
        }

        return index;
    }

    // After the events that fire no later, and instead of one with the same name.
    private static void Put(List<ResponseEvent> events, ResponseEvent added)
    {
        if (IndexOf(events, added.Name) is >= 0 and var earlier)
        {
            events.RemoveAt(earlier);
        }

        var index = events.Count;
        while (index > 0 && Rank(events[index - 1].Timing) > Rank(added.Timing))
        {
            index--;
        }

        events.Insert(index, added);
    }

    private static int Rank(HtmxTriggerTiming timing) => Array.IndexOf(Timings, timing);

    private int HeaderOf(HtmxTriggerTiming timing) =>
        timing != HtmxTriggerTiming.Default && pending.App.Dialect.HasTriggerTimings ? Rank(timing) : 0;

    private void Merge(int own, string[] lines, string? written)
    {
        var header = HeaderOf(Timings[own]);
        var events = _sent[header].Events ??= [];
        var otherLines = lines.Where(line => line != written);
        foreach (var item in otherLines.SelectMany(line => EventLine.Read(Headers[own], line, Timings[own])))
        {
            Put(events, item);
        }

        if (!Response.HasStarted)
        {
            Write(header);
            if (own != header)
            {
                Response.Headers.Remove(Headers[own]);
            }
        }
    }

    private void Write(int header)
    {
        if (_sent[header].Events is not [_, ..] events)
        {
            Response.Headers.Remove(Headers[header]);
            return;
        }

        var line = EventLine.Write(CollectionsMarshal.AsSpan(events));
        HeaderText.Set(Response, Headers[header], line);
        _sent[header].Line = line;
    }

    /// <summary>One header's events, and the line that was written for them.</summary>
    private record struct SentHeader(List<ResponseEvent>? Events, string? Line);
}
