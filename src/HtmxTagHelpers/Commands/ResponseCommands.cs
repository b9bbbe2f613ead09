using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>
/// Commands for our script, each a name and its arguments. They travel as one late event, which htmx fires even when
/// the element that asked has gone. A toast or a change of state that must outlive the response travels in a
/// cookie instead.
/// </summary>
internal sealed class ResponseCommands(HttpContext http, ResponseEvents events)
{
    public const string Event = "htmx-commands";
    private const string Toast = "toast";

    private List<string[]> _commands = [];

    /// <summary>None once other code has cleared the response's headers.</summary>
    public List<string[]> All => _commands.Count > 0 && events.Has(Event) ? _commands : [];

    private HttpContext Http => http;

    private bool OutliveResponse =>
        !Http.Request.FromHtmx() || Http.Response.IsRedirect() || Http.Response.LeavesPage();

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
    public void GiveStateTo(string user)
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

    public void Finish()
    {
        if (OutliveResponse)
        {
            MoveToastsToCookie();
            return;
        }

        var waitingState = Http.Request.ObeysHeaders() ? HandOverWhatWaits() : [];
        if (All is [[var name, ..], ..])
        {
            ScriptCheck.WarnIfMissing(Http, $"The command '{name}'");
        }

        SendStateAhead(waitingState);
    }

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

    /// <summary>Gives the state that has waited. The script would find it only after this response's own.</summary>
    private List<string[]> HandOverWhatWaits()
    {
        // Without room, toasts go on waiting for another response.
        if (!WaitingToasts.MayBeHidden(Http) || !WaitingToasts.Fit(All))
        {
            return WaitingToasts.TakeState(Http);
        }

        if (WaitingToasts.Take(Http) is [_, ..] waiting)
        {
            Write([.. waiting, .. All]);
        }

        return [];
    }

    private void SendStateAhead(List<string[]> waiting)
    {
        List<string[]> changes = [.. waiting, .. All.Where(StateChange.Is)];
        if (changes.Count > 0)
        {
            Write(All.FindAll(command => !StateChange.Is(command)));
            Http.Response.Headers[StateChange.Header] = ToJson(changes).ToJsonString();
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
