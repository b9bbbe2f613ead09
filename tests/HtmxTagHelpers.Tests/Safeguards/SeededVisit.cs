namespace HtmxTagHelpers.Tests;

/// <summary>One play of a script on a <see cref="SeededPage"/>, one step at a time, and what came of it.</summary>
internal sealed class SeededVisit
{
    // A browser has six connections to a host, and one answer can cause several requests.
    private const int MostOpenRequests = 3;

    private readonly SeededPage _page;
    private readonly SeededMarkup _markup;
    private readonly NoteServer _server;
    private Tab _tab;
    private RestingPage _now;

    public SeededVisit(SeededPage page, HtmxVersion version)
    {
        (_page, _markup) = (page, new(page, version));
        _server = new(page, _markup);
    }

    public List<string> Log { get; } = [];

    /// <summary>The steps whose word the script's own saves have stored.</summary>
    public int[] SavedSteps { get; private set; } = [];

    /// <summary>Typed, and neither posted by the script's own saves, nor overruled by the answer to one.</summary>
    public HashSet<TypedWord> Unsent { get; } = [];

    public List<string> ErasedByPolls { get; } = [];

    public List<string> WrongSaves => _server.WrongSaves;

    /// <summary>How the page differs at the end from one that has just been loaded.</summary>
    public List<string> Outdated { get; } = [];

    private IEnumerable<TypedWord> Shown => _now.Rows.SelectMany(TypedWord.In);

    public async Task Play(Site site, PageStep[] script)
    {
        await using var tab = _tab = await site.Lab(
            html => $"{Scripts.Inline(WatchedTab.Script)}{html.Raw(_markup.List(_server.Records))}",
            _server.Reply
        );
        tab.AllowErrorStatuses();

        // A stream may find its ticket gone, and htmx 2 logs one that ends because its element has left the page.
        tab.Allow("found no target", "htmx:targetError", "htmx:sendAbort", "htmx:afterRequest");
        await Run("");
        foreach (var (number, step) in script.Index())
        {
            Log.Add($"{number} {step.Act} {step.Record}");
            await Perform(step, number);
            await AnswerDownTo(MostOpenRequests);
        }

        await AnswerDownTo(0);
        SavedSteps = [.. _server.Saved.Select(word => word.Step)];
        Unsent.ExceptWith(_server.Posted);
        await EndDrafts();
        await PollOnceMore();
    }

    private async Task Perform(PageStep step, int number)
    {
        _server.IsFailing = step.Act is PageAct.FailingSave or PageAct.FailingPoll;
        switch (step.Act)
        {
            case PageAct.Type:
                await Run($"type({step.Record}, {number})");
                Unsent.UnionWith(Shown.Where(word => word.Step == number));
                break;
            case PageAct.MoveUp when _page.Layout == PageLayout.ChildRows:
                await Run($"press({step.Record}, '.up')");
                break;
            case PageAct.Save or PageAct.FailingSave or PageAct.MoveUp:
                await Run($"press({step.Record}, '.save')");
                break;
            case PageAct.Poll or PageAct.FailingPoll:
                await Run("poll()");
                break;
            case PageAct.AnsweredPoll:
                await Run("poll()");
                await Answer(_now.Open.LastOrDefault());
                break;
            case PageAct.OtherUserEdits:
                _server.EditAsOtherUser(step.Record);
                break;
            case PageAct.OtherUserReorders:
                _server.MoveUp(step.Record - 1);
                break;
            default:
                await Answer(step.Act == PageAct.AnswerOldest ? _now.Open.FirstOrDefault() : _now.Open.LastOrDefault());
                break;
        }

        _server.IsFailing = false;
    }

    private async Task EndDrafts()
    {
        foreach (var id in _server.Records.Select(record => record.Id))
        {
            Log.Add($"End the draft in {id}");
            await Run($"if (hasDraft({id})) {(_page.EndsBySaving ? $"press({id}, '.save')" : $"discard({id})")}");
            await AnswerDownTo(0);
        }
    }

    private async Task PollOnceMore()
    {
        Log.Add("Another user edits each record, and a last poll runs");
        Array.ForEach(_server.Records, record => _server.EditAsOtherUser(record.Id));

        // htmx's own morph leaves the focused field's text alone.
        await Run("document.activeElement.blur()");
        await Run("poll()");
        await AnswerDownTo(0);

        string[] current = [.. _markup.Visible(_server.Records).Select(record => $"{record.Heading} {record.Note}")];
        if (!_now.Rows.SequenceEqual(current))
        {
            Outdated.Add($"It ends on [{string.Join(" | ", _now.Rows)}], not on [{string.Join(" | ", current)}].");
        }

        if (_now.StaleParts > 0 || _now.Text.Contains(SeededMarkup.Placeholder))
        {
            Outdated.Add($"It ends with {_now.StaleParts} stale parts, and the text '{_now.Text}'.");
        }
    }

    private async Task AnswerDownTo(int openRequests)
    {
        for (var answers = 0; _now.Open.Length > openRequests; answers++)
        {
            Assert.True(answers < 20, "The page keeps asking.");
            await Answer(_now.Open[0]);
        }
    }

    private async Task Answer(int request)
    {
        if (request == 0)
        {
            return;
        }

        var answer = await _server.Arrival(request);
        TypedWord[] drafts = [.. Shown.Except(_server.Saved)];
        Log.Add($"    answer {request}: {answer.Request}");
        answer.Release.SetResult();
        await Run("", request);

        foreach (var erased in drafts.Except(Shown))
        {
            if (answer.IsPoll)
            {
                ErasedByPolls.Add($"{erased} was erased by the poll of request {request}.");
            }
            // The server wins where the user's own request brings something else: a conflict, or another row.
            else if (answer.Echoed?.Contains(erased.Record) == false)
            {
                Unsent.Remove(erased);
            }
        }
    }

    private async Task Run(string statement, int answered = 0)
    {
        var before = _now;
        _now = await _tab.RunToRest(statement, answered);
        foreach (var request in _now.Open.Except(before?.Open ?? []))
        {
            Log.Add($"    request {request}: {(await _server.Arrival(request)).Request}");
        }

        if (before?.Rows.SequenceEqual(_now.Rows) != true)
        {
            Log.Add($"    shows {string.Join(" | ", _now.Rows)}");
        }
    }
}
