using Keys = HtmxTagHelpers.HtmxResponseHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>A snapshot of what a response tells htmx, as the headers spell it. What is not set is null.</summary>
public sealed class HtmxResponseState
{
    internal HtmxResponseState(
        IHeaderDictionary headers,
        IReadOnlyList<string> triggers,
        List<string[]> commands,
        IEnumerable<QueuedUpdate> updates
    )
    {
        PushUrl = headers[Keys.PushUrl];
        ReplaceUrl = headers[Keys.ReplaceUrl];
        Redirect = headers[Keys.Redirect];
        Location = headers[Keys.Location];
        Refresh = headers[Keys.Refresh] == "true";
        Retarget = headers[Keys.Retarget];
        Reswap = headers[Keys.Reswap];
        Reselect = headers[Keys.Reselect];
        Triggers = triggers;
        Toasts =
        [
            .. commands
                .Where(ResponseCommands.IsToast)
                .Select(toast => new HtmxToast(toast[1], Enum.Parse<ToastKind>(toast[2], ignoreCase: true))),
        ];
        Commands =
        [
            .. commands
                .Where(command => !ResponseCommands.IsToast(command))
                .Select(command => new HtmxCommand(command)),
        ];
        Updates = [.. updates.Select(update => new HtmxUpdate(update))];
    }

    /// <summary>The new history entry, or <c>false</c> if one is prevented.</summary>
    public string? PushUrl { get; }

    /// <summary>The replacement for the current history entry, or <c>false</c> if one is prevented.</summary>
    public string? ReplaceUrl { get; }

    /// <summary>The URL that the browser will load.</summary>
    public string? Redirect { get; }

    /// <summary>The navigation that htmx will make, as JSON.</summary>
    public string? Location { get; }

    /// <summary>Whether the page will be reloaded.</summary>
    public bool Refresh { get; }

    /// <summary>The selector of the new target.</summary>
    public string? Retarget { get; }

    /// <summary>The new swap style.</summary>
    public string? Reswap { get; }

    /// <summary>The selector of the part to use.</summary>
    public string? Reselect { get; }

    /// <summary>The names of the events, of all timings.</summary>
    public IReadOnlyList<string> Triggers { get; }

    /// <summary>The toasts, in their order.</summary>
    public IReadOnlyList<HtmxToast> Toasts { get; }

    /// <summary>The other commands for the script, such as <c>Focus</c> and <c>CloseDialog</c>.</summary>
    public IReadOnlyList<HtmxCommand> Commands { get; }

    /// <summary>The updates that wait to be sent. Only a request from htmx has any.</summary>
    public IReadOnlyList<HtmxUpdate> Updates { get; }
}
