namespace HtmxTagHelpers.Tests;

/// <summary>An answer lands as it stands in the whole page, and its commands all run.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class LandingTests
{
    [Theory]
    [BothVersions]
    public async Task Rows_after_a_hidden_input_stay_rows(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Open("/Links/Lines");

        await tab.Click();

        await tab.Has("#lines > tr > td > input");
        await tab.Has("#more > tr > td > input");
        await tab.Has("tbody [name='Lines.Index'][value='a>b']", 2);
    }

    [Theory]
    [BothVersions]
    public async Task A_dialog_that_is_open_becomes_modal_and_the_toast_shows(HtmxVersion version)
    {
        await using var tab = await Open(
            version,
            h => h.OpenDialog("#editor").Toast("Saved"),
            "<dialog id=editor open></dialog>"
        );

        await tab.Click();

        await tab.Has("#editor:modal");
        await tab.Shows(".htmx-toast span", "Saved");
    }

    [Theory]
    [BothVersions]
    public async Task A_command_that_throws_does_not_stop_the_next(HtmxVersion version)
    {
        await using var tab = await Open(
            version,
            h => h.OpenDialog("#editor").Toast("Saved"),
            "<dialog id=editor popover></dialog>"
        );
        tab.Allow("showModal");
        await tab.Run("editor.showPopover(); editor.addEventListener('beforetoggle', event => event.preventDefault())");

        await tab["#go"].DispatchEventAsync("click");

        await tab.Shows(".htmx-toast span", "Saved");
        await tab.Has("#editor:modal", 0);
    }

    [Theory]
    [BothVersions]
    public async Task A_toast_can_be_dismissed_over_the_apps_own_modal(HtmxVersion version)
    {
        await using var tab = await Open(
            version,
            h => h.Toast("Failed", ToastKind.Error),
            "<dialog id=editor>Edit</dialog>"
        );
        await tab.Click();
        await tab.Has(".htmx-toast");
        await tab.Run("editor.showModal()");

        await tab[".htmx-toast button"].ClickAsync(new() { Timeout = 4000 });

        await tab.Has(".htmx-toast", 0);
    }

    private static Task<Tab> Open(HtmxVersion version, Action<HtmxResponseHeaders> commands, string markup) =>
        Site.On(version)
            .Lab(
                html => $"<button id=go hx-get=/reply hx-swap=none>Go</button>{html.Raw(markup)}",
                Replies.With(commands, "done")
            );
}
