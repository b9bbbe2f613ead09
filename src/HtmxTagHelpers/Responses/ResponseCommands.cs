using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>
/// Commands for our script. They travel as one late event, which htmx fires even when the element that asked has gone.
/// A toast that must outlive the response travels in a cookie instead.
/// </summary>
internal sealed class ResponseCommands(PendingResponse pending)
{
    public const string Event = "htmx-commands";
    private const string Toast = "toast";

    private List<string[]> _commands = [];

    public void Add(string name, string selector) => Send([name, selector]);

    public void AddToast(string text, string kind) => Send([Toast, text, kind]);

    public void Finish()
    {
        var response = pending.Http.Response;
        if (_commands.Count == 0 || !pending.Events.Has(Event))
        {
            return;
        }

        var fromHtmx = pending.Http.Request.FromHtmx();
        if (fromHtmx && !response.IsRedirect() && !response.LeavesPage())
        {
            ScriptCheck.WarnIfMissing(pending.Http, $"The command '{_commands[0][0]}'");
            return;
        }

        foreach (var toast in _commands.Where(command => command[0] == Toast))
        {
            // A name of its own, so that it overwrites no toast that is still waiting.
            ScriptCookie.Append(
                pending.Http,
                $"htmx-toast-{Guid.NewGuid():N}",
                $"{toast[2]}:{toast[1]}",
                TimeSpan.FromMinutes(1)
            );
        }

        var others = _commands.FindAll(command => command[0] != Toast);
        if (fromHtmx && others.Count > 0)
        {
            Write(others);
        }
        else
        {
            pending.Events.Remove(Event);
        }
    }

    private void Send(string[] command) => Write(pending.Events.Has(Event) ? [.. _commands, command] : [command]);

    private void Write(List<string[]> commands)
    {
        var list = new JsonArray([
            .. commands.Select(command => new JsonArray([.. command.Select(part => JsonValue.Create(part))])),
        ]);
        pending.Events.Add(
            new(Event, new JsonObject { ["commands"] = list }.ToJsonString(), HtmxTriggerTiming.AfterSettle)
        );
        _commands = commands;
    }
}
