using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>
/// Commands for our script, each a name and its arguments. They travel as one late event, which htmx fires even when
/// the element that asked has gone. State travels ahead of the swap. Toasts and state outlast a redirect that the
/// browser follows in a cookie, and go into the body where they are too long for a proxy's headers.
/// </summary>
internal sealed class ResponseCommands(HttpContext http, ResponseEvents events)
{
    public const string Event = "htmx-commands";

    /// <summary>A random word, between two of which the body holds commands. No user's text can imitate it.</summary>
    public const string BodyMarkHeader = "HX-Commands";

    public const string CloseDialog = "closeDialog";

    private const string Toast = "toast";

    private List<string[]> _commands = [];

    /// <summary>None once other code has cleared the response's headers.</summary>
    public List<string[]> All => _commands.Count > 0 && events.Has(Event) ? _commands : [];

    /// <summary>Whether it has CloseDialog() with no selector.</summary>
    public bool ClosesOwnDialog => All.Exists(command => command is [CloseDialog, ""]);

    private HttpContext Http => http;

    private bool OutliveResponse =>
        !Http.Request.FromHtmx() || Http.Response.IsRedirect() || Http.Response.LeavesPage();

    /// <summary>Whether our script sees this response, and can itself keep toasts for the tab's next page.</summary>
    private bool ReachesTab =>
        Http.Request.FromHtmx() && !Http.Response.IsRedirect() && ScriptHeader.TabOf(Http.Request) is not null;

    private bool MayHandOver => Http.Request.ObeysHeaders() && !Http.Response.Headers.ContainsKey(BodyMarkHeader);

    public static bool IsToast(string[] command) => command is [Toast, _, _];

    public static string[] ToastOf(string text, ToastKind kind) => [Toast, text, kind.ToString().ToLowerInvariant()];

    public static bool CanWait(string[] command) => IsToast(command) || StateChange.Is(command);

    public static JsonArray ToJson(IEnumerable<string[]> commands) =>
        new([.. commands.Select(command => new JsonArray([.. command.Select(part => JsonValue.Create(part))]))]);

    public void RequireRoomToWait() => RequireRoomToWait(All);

    public void Add(string name, string selector) => Write([.. All, [name, selector]]);

    public void AddToast(string text, ToastKind kind)
    {
        HeaderText.RequireOpen(Http.Response, "A toast");
        List<string[]> commands = [.. All, ToastOf(text, kind)];
        RequireRoomToWait(commands);
        try
        {
            Write(commands);
        }
        catch (HtmxException error) when (error.InnerException is null)
        {
            throw TooManyToasts($"a response holds {Limits.HeaderBytes} bytes of toasts, commands and events");
        }
    }

    public void AddState(string[] change)
    {
        HeaderText.RequireOpen(Http.Response, "State");
        List<string[]> commands = [.. All.Where(earlier => !StateChange.HaveOneKey(earlier, change)), change];
        RequireRoomToWait(commands);
        try
        {
            Write(commands);
        }
        catch (HtmxException error) when (error.InnerException is null)
        {
            throw TooMuchState($"a response holds {Limits.HeaderBytes} bytes of state, commands and events");
        }
    }

    /// <summary>What a response that signs in or out sets is meant for the user that it leaves behind.</summary>
    public void GiveStateTo(StateUser user)
    {
        if (All.Exists(StateChange.Is))
        {
            Write(All.ConvertAll(command => StateChange.ForUser(command, user)));
        }
    }

    /// <summary>Gives the toasts to a page that is being rendered, and sends them in no other way.</summary>
    public List<string[]> TakeToasts()
    {
        var toasts = All.FindAll(CanWait);
        Write(All.FindAll(command => !CanWait(command)));
        return toasts;
    }

    /// <summary>For a body that can carry them. Gives their text for it, or null if they are short enough for headers.</summary>
    public string? TakeForBody()
    {
        if (!ReachesTab || Http.Response.Headers.ContainsKey(BodyMarkHeader))
        {
            return null;
        }

        List<string[]> waiting = MayHandOver ? WaitingToasts.Read(Http.Request) : [];
        if (!AreLong([.. waiting, .. All.Where(CanWait)]))
        {
            return null;
        }

        var mark = Guid.NewGuid().ToString("N");
        Http.Response.Headers[BodyMarkHeader] = mark;
        return mark + WaitingToasts.Encode([.. waiting is [] ? [] : WaitingToasts.Take(Http), .. TakeToasts()]) + mark;
    }

    public void Finish()
    {
        if (OutliveResponse && !ReachesTab)
        {
            MoveToastsToCookie();
            return;
        }

        var waiting = HandOverWhatWaits();
        if (All is [[var name, ..], ..])
        {
            ScriptCheck.WarnIfMissing(Http, $"The command '{name}'");
        }

        MoveLongToastsToCookie();
        SendAhead(waiting);
    }

    private static bool AreLong(List<string[]> commands) =>
        commands is not [] && ToJson(commands).ToJsonString().Length > Limits.ProxiedCommandBytes;

    private static HtmxException TooMuchState(string limit) =>
        new($"There is too much state: {limit}. Keep large values on the server, and their ids in the state.");

    private static HtmxException TooManyToasts(string limit) =>
        new($"There are too many toasts: {limit}. Sum them up in one, or show a list with Update.");

    private void RequireRoomToWait(List<string[]> commands)
    {
        if (OutliveResponse && !WaitingToasts.Fit(commands.Where(CanWait)))
        {
            throw commands.Exists(StateChange.Is)
                ? TooMuchState($"with the toasts, {Limits.WaitingBytes} bytes can wait for the next page")
                : TooManyToasts($"those that wait for the next page may take {Limits.WaitingBytes} bytes in all");
        }
    }

    private void MoveToastsToCookie()
    {
        if (TakeToasts() is [_, ..] toasts)
        {
            WaitingToasts.Add(Http, toasts);
        }

        if (!Http.Request.FromHtmx())
        {
            Write([]);
        }
    }

    /// <summary>For a file or JSON, whose body is not ours. In a header, a Cyrillic letter takes six bytes, and here under three.</summary>
    private void MoveLongToastsToCookie()
    {
        var toasts = All.FindAll(IsToast);
        if (ReachesTab && AreLong(toasts) && WaitingToasts.IsShort(toasts) && !WaitingToasts.MayBeHidden(Http))
        {
            WaitingToasts.Add(Http, toasts);
            Write(All.FindAll(command => !IsToast(command)));
        }
    }

    /// <summary>What the script cannot read itself, and state, which it would find only after this response's own.</summary>
    private List<string[]> HandOverWhatWaits()
    {
        if (!MayHandOver)
        {
            return [];
        }

        if (!WaitingToasts.NeedHandingOver(Http))
        {
            return WaitingToasts.TakeState(Http);
        }

        // Without room, they go on waiting for a response whose body can carry them.
        var hasRoom = ReachesTab ? !AreLong(WaitingToasts.Read(Http.Request)) : WaitingToasts.Fit(All);
        return hasRoom ? WaitingToasts.Take(Http) : [];
    }

    /// <summary>On a page that is being left, the toasts too: the script keeps them for the next one.</summary>
    private void SendAhead(List<string[]> waiting)
    {
        Predicate<string[]> goesAhead = Http.Response.LeavesPage() ? CanWait : StateChange.Is;
        List<string[]> ahead = [.. waiting, .. All.FindAll(goesAhead)];
        if (ahead.Count > 0)
        {
            Write(All.FindAll(command => !goesAhead(command)));
            LongHeaders.Set(Http.Response, StateChange.Header, ToJson(ahead).ToJsonString());
        }
    }

    private void Write(List<string[]> commands)
    {
        if (commands.Count == 0)
        {
            events.Remove(Event);
        }
        else
        {
            var detail = new JsonObject { ["commands"] = ToJson(commands) }.ToJsonString();
            events.Add(new(Event, detail, HtmxTriggerTiming.AfterSettle));
        }

        _commands = commands;
    }
}
