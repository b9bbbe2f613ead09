using System.Text.Json;
using System.Text.Json.Nodes;
using Keys = HtmxTagHelpers.HtmxResponseHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>
/// The response's events. Each header must be one line, or htmx loses them all, so those that other code
/// sets by hand are merged in: whenever an event is added, and once more when the response starts.
/// </summary>
internal sealed class ResponseEvents(HtmxContext context)
{
    private static readonly HtmxTriggerTiming[] Timings = [HtmxTriggerTiming.Default, HtmxTriggerTiming.AfterSwap, HtmxTriggerTiming.AfterSettle];

    private readonly Dictionary<string, string> _written = [];
    private List<Event> _events = [];

    public IEnumerable<string> Names
    {
        get
        {
            TakeInHeaders();
            return _events.Select(item => item.Name).Distinct();
        }
    }

    private HttpResponse Response => context.Http.Response;

    public void Add(string name, JsonNode? detail, HtmxTriggerTiming timing)
    {
        TakeInHeaders();
        var header = HeaderOf(timing);
        if (_events.Exists(earlier => earlier.Name == name && earlier.Timing != timing && HeaderOf(earlier.Timing) == header))
        {
            throw new HtmxException($"This htmx version fires all events at one time, so '{name}' cannot have two timings. Give the second event another name.");
        }

        // Kept only if it fits into the header.
        List<Event> events = [.. _events.Where(earlier => earlier.Name != name || earlier.Timing != timing), new(name, detail, timing)];
        Write(header, events);
        _events = events;
        context.FinishOnStart();
    }

    public bool Has(string name) => Names.Contains(name);

    public void Remove(string name)
    {
        TakeInHeaders();
        foreach (var removed in _events.FindAll(item => item.Name == name))
        {
            _events.Remove(removed);
            Write(HeaderOf(removed.Timing), _events);
        }
    }

    /// <summary>Writes every header as one line.</summary>
    public void Finish()
    {
        TakeInHeaders();
        foreach (var header in _events.Select(item => HeaderOf(item.Timing)).Distinct())
        {
            Write(header, _events);
        }
    }

    private static string OwnHeaderOf(HtmxTriggerTiming timing) => timing switch
    {
        HtmxTriggerTiming.AfterSwap => Keys.TriggerAfterSwap,
        HtmxTriggerTiming.AfterSettle => Keys.TriggerAfterSettle,
        _ => Keys.Trigger,
    };

    private static IEnumerable<KeyValuePair<string, JsonNode?>> Parse(string header, string line)
    {
        try
        {
            return line.TrimStart().StartsWith('{')
                ? JsonNode.Parse(line, documentOptions: new() { AllowDuplicateProperties = false })!.AsObject()
                : line.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(name => KeyValuePair.Create(name, (JsonNode?)null));
        }
        catch (JsonException error)
        {
            throw new HtmxException($"Other code has set {header} to text that is not valid JSON, so no event can be added to it. Use Response.Htmx().WithTrigger there.", error);
        }
    }

    private string HeaderOf(HtmxTriggerTiming timing) => context.App.Dialect.HasTriggerTimings ? OwnHeaderOf(timing) : Keys.Trigger;

    private void TakeInHeaders()
    {
        foreach (var timing in Timings)
        {
            var header = OwnHeaderOf(timing);
            var lines = Response.Headers[header];
            if (lines.Count == 0 && _written.Remove(header))
            {
                // The response was cleared, or the header removed on purpose.
                _events.RemoveAll(item => HeaderOf(item.Timing) == header);
            }

            foreach (var (name, detail) in lines.OfType<string>().Where(line => line != _written.GetValueOrDefault(header)).SelectMany(line => Parse(header, line)))
            {
                _events.RemoveAll(earlier => earlier.Name == name && HeaderOf(earlier.Timing) == HeaderOf(timing));
                _events.Add(new(name, detail, timing));
            }
        }
    }

    private void Write(string header, List<Event> all)
    {
        var events = all.Where(item => HeaderOf(item.Timing) == header).OrderBy(item => Array.IndexOf(Timings, item.Timing)).ToList();
        if (events.Count == 0)
        {
            Response.Headers.Remove(header);
            return;
        }

        var line = events.TrueForAll(item => item.Detail is null && EventName.IsPlain(item.Name))
            ? string.Join(", ", events.Select(item => item.Name))
            : new JsonObject(events.Select(item => KeyValuePair.Create<string, JsonNode?>(item.Name, item.Detail?.DeepClone() ?? new JsonObject()))).ToJsonString();
        HeaderText.Set(Response, header, line);
        _written[header] = line;
        foreach (var merged in events.Select(item => OwnHeaderOf(item.Timing)).Where(own => own != header))
        {
            Response.Headers.Remove(merged);
        }
    }

    private sealed record Event(string Name, JsonNode? Detail, HtmxTriggerTiming Timing);
}
