using System.Collections.Concurrent;
using System.Globalization;

namespace HtmxTagHelpers.Tests;

/// <summary>A word that the user typed. It names the record and the version that they saw, and its step in the script.</summary>
internal sealed record TypedWord(int Record, int Version, int Step)
{
    public static IEnumerable<TypedWord> In(string text) =>
        text.Split(' ')
            .Select(word => word.Split('r', 'v', '#'))
            .Where(parts => parts is ["", _, _, _])
            .Select(parts => Array.ConvertAll(parts[1..], NoteServer.Number))
            .Select(numbers => new TypedWord(numbers[0], numbers[1], numbers[2]));

    public override string ToString() => $"r{Record}v{Version}#{Step}";
}

/// <summary>An answer that is ready, and waits for the test.</summary>
/// <remarks>For a save that did not fail, Echoed has the records that it shows just as they were sent.</remarks>
internal sealed record WaitingAnswer(string Request, object Body, bool IsPoll = false, int[] Echoed = null)
{
    public TaskCompletionSource Release { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}

/// <summary>The app behind a <see cref="SeededPage"/>. It works as a request arrives, and notes what it was made to save.</summary>
internal sealed class NoteServer(SeededPage page, SeededMarkup markup)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly ConcurrentDictionary<int, TaskCompletionSource<WaitingAnswer>> _arrivals = new();
    private readonly List<NoteRecord> _records = [new(1, 1, "one"), new(2, 1, "two"), new(3, 1, "three")];
    private readonly Dictionary<int, int> _versionsByOthers = [];

    public NoteRecord[] Records => [.. _records];

    /// <summary>Polls and saves fail meanwhile. A lazy part never does, since nothing would ask for it again.</summary>
    public bool IsFailing { get; set; }

    /// <summary>Whatever became of them.</summary>
    public HashSet<TypedWord> Posted { get; } = [];

    public HashSet<TypedWord> Saved { get; } = [];

    public List<string> WrongSaves { get; } = [];

    public static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    public async Task<object> Reply(HttpContext http)
    {
        WaitingAnswer answer;
        lock (_records)
        {
            answer = Answer(http);
        }

        ArrivalOf(Number(http.Request.Headers[WatchedTab.NumberHeader])).SetResult(answer);
        await answer.Release.Task.WaitAsync(Patience, http.RequestAborted);
        return answer.Body;
    }

    public Task<WaitingAnswer> Arrival(int request) => ArrivalOf(request).Task.WaitAsync(Patience);

    public void EditAsOtherUser(int id)
    {
        var version = _records[IndexOf(id)].Version + 1;
        _records[IndexOf(id)] = new(id, version, $"theirs{id}.{version}");
        _versionsByOthers[id] = version;
    }

    /// <summary>The first goes to the end.</summary>
    public void MoveUp(int index)
    {
        var record = _records[index];
        _records.RemoveAt(index);
        _records.Insert(index == 0 ? _records.Count : index - 1, record);
    }

    private WaitingAnswer Answer(HttpContext http) =>
        http.Rest() switch
        {
            "part" => new("lazy part", "loaded"),
            "poll" when IsFailing => new("failing poll", http.Status(503), IsPoll: true),
            "poll" => new("poll", markup.Polled(Records), IsPoll: true),
            _ => Save(http),
        };

    private WaitingAnswer Save(HttpContext http)
    {
        var sent = Sent(http);
        var request = $"save of {string.Join(", ", sent.Select(record => $"{record.Heading} '{record.Note}'"))}";
        Posted.UnionWith(sent.SelectMany(record => TypedWord.In(record.Note)));
        if (IsFailing)
        {
            return new($"failing {request}", http.Status(500));
        }

        // A conflict is answered with the record as it is now.
        var accepted = sent.Where(record => !page.HasVersions || record.Version == Current(record.Id).Version).ToList();
        accepted.ForEach(Store);
        if (http.Field("Up") is { } index)
        {
            MoveUp(IndexOf(sent[Number(index)].Id));
        }

        var (selector, html) = markup.PartOf(sent[0].Id, Records);
        object body = page.Answer switch
        {
            SaveAnswer.Row => html,
            SaveAnswer.List => markup.Content(Records),
            _ => LiveSites.StreamOf(h => h.Update(selector, new HtmlString(html), SwapStyle.OuterHTML)),
        };
        int[] echoed = [.. accepted.Select(record => record.Id).Where(id => KeepsItsPlace(id, sent))];
        return new(request, body, Echoed: echoed);
    }

    private bool KeepsItsPlace(int id, NoteRecord[] sent) =>
        page.Layout == PageLayout.ChildRows
            ? sent[IndexOf(id)].Id == id
            : page.Answer != SaveAnswer.List || markup.Visible(Records).Contains(Current(id));

    private NoteRecord[] Sent(HttpContext http)
    {
        NoteRecord Read(string prefix) =>
            new(
                Number(http.Field($"{prefix}Id") ?? http.Request.Query["Id"]),
                Number(http.Field($"{prefix}RowVersion") ?? "0"),
                http.Field($"{prefix}Note")
            );

        return page.Layout == PageLayout.ChildRows ? [.. _records.Select((_, i) => Read($"Lines[{i}]."))] : [Read("")];
    }

    private void Store(NoteRecord sent)
    {
        foreach (var word in TypedWord.In(sent.Note))
        {
            var isNew = Saved.Add(word);
            if (word.Record != sent.Id)
            {
                WrongSaves.Add($"{word} was saved to record {sent.Id}.");
            }
            // The user's own save may raise the version under what they type meanwhile.
            else if (isNew && page.HasVersions && word.Version < _versionsByOthers.GetValueOrDefault(sent.Id))
            {
                WrongSaves.Add($"{word} was saved with version {sent.Version}, over another user's change.");
            }
        }

        if (Current(sent.Id) is var current && current.Note != sent.Note)
        {
            _records[IndexOf(sent.Id)] = sent with { Version = current.Version + 1 };
        }
    }

    private NoteRecord Current(int id) => _records[IndexOf(id)];

    private int IndexOf(int id) => _records.FindIndex(record => record.Id == id);

    private TaskCompletionSource<WaitingAnswer> ArrivalOf(int request) =>
        _arrivals.GetOrAdd(request, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
}
