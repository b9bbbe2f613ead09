using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class CommandTests
{
    private const string Hostile = "<img src=x onerror=alert(1)> Größe; 100% ✓";

    [Theory]
    [BothVersions("outerHTML swap:200ms")]
    [BothVersions("delete")]
    [BothVersions("none")]
    public async Task Commands_run_after_the_swap_although_the_element_has_gone(HtmxVersion version, string swap)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"<form id=form><input name=reset value=initial></form><main></main><dialog id=edit><button id=go hx-post=/reply hx-swap='{swap}'>go</button></dialog>",
                Replies.With(
                    h =>
                        h.Update("main", new HtmlString("<input id=a.b>"))
                            .Toast("Saved")
                            .CloseDialog("#edit")
                            .ResetForm("#form")
                            .Focus("#a.b"),
                    "<b>new</b>"
                )
            );
        await tab["#form input"].FillAsync("typed");
        await tab.Run("edit.showModal()");
        await tab.Click();

        await Expect(tab["main input"]).ToBeFocusedAsync();
        await Expect(tab["#edit"]).ToBeHiddenAsync();
        await Expect(tab["#form input"]).ToHaveValueAsync("initial");
        await Expect(tab[".htmx-toast"]).ToBeVisibleAsync();
    }

    [Theory]
    [BothVersions]
    public async Task A_swapped_in_dialog_opens_and_a_toast_can_be_dismissed_above_it(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<button id=go hx-get=/reply hx-target=main>go</button><main></main>",
                Replies.With(
                    h => h.Toast("Mind", ToastKind.Warning).OpenDialog("#edit"),
                    "<dialog id=edit>form</dialog>"
                )
            );
        await tab.Click();
        await tab.Has("#edit:modal");

        await tab.Page.GetByRole(AriaRole.Button, new() { Name = "Dismiss" }).ClickAsync();
        await tab.Has(".htmx-toast", 0);
    }

    [Theory]
    [BothVersions(200)]
    [BothVersions(204)]
    [BothVersions(409)]
    public async Task Two_toasts_both_appear_as_announced_text(HtmxVersion version, int status)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<button id=go hx-get=/reply>go</button>",
                Replies.With(h => h.Toast(Hostile, ToastKind.Warning).Toast("Failed", ToastKind.Error), status: status)
            );
        tab.AllowErrorStatuses();
        await tab.Has("[aria-live=polite]");
        await tab.Click();
        await tab.HasSent(1);

        await tab.Shows("[aria-live] [role=status] span", Hostile);
        await tab.Shows("[aria-live] [role=alert] span", "Failed");
    }

    [Theory]
    [BothVersions("htmx-redirect")]
    [BothVersions("refresh")]
    [BothVersions("location")]
    [BothVersions("followed")]
    [BothVersions("no-htmx")]
    public async Task A_toast_survives_a_redirect_and_shows_once(HtmxVersion version, string kind)
    {
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"<form method=post action=/reply {html.Raw(kind == "no-htmx" ? "" : "hx-boost=true")}><button id=go>go</button></form>",
                Replies.With(
                    h => h.Toast(Hostile, ToastKind.Warning),
                    kind switch
                    {
                        "htmx-redirect" => HtmxResults.Redirect("/Lab/next"),
                        "refresh" => HtmxResults.Refresh(),
                        "location" => HtmxResults.Location("/Lab/next"),
                        _ => Results.Redirect("/Lab/next"),
                    }
                )
            );
        await tab.Run("go.className = 'old'");
        await tab.Click();
        await tab.Has("#go:not(.old)");
        await tab.Shows(".htmx-toast span", Hostile);

        await tab.Reload();
        await tab.Has(".htmx-toast", 0);
    }

    [Theory]
    [BothVersions]
    public async Task A_toast_is_styled_by_properties_and_scheme_and_fades(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"<html style='--htmx-success: rgb(1, 2, 3); --htmx-toast-duration: 1000s'><button id=go hx-get=/reply>go</button>",
                Replies.With(h => h.Toast("Saved", ToastKind.Success), "done")
            );
        await tab.Click();
        await Expect(tab[".htmx-toast"]).ToHaveCSSAsync("border-left-color", "rgb(1, 2, 3)");
        await Expect(tab[".htmx-toast"]).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
        await tab.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Expect(tab[".htmx-toast"]).ToHaveCSSAsync("background-color", "rgb(38, 43, 51)");

        await tab.Run("document.getAnimations().forEach(animation => animation.finish())");
        await tab.Has(".htmx-toast", 0);
    }

    [Theory]
    [BothVersions]
    public async Task An_app_can_take_over_the_display(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<button id=go hx-get=/reply>go</button><p id=own></p>",
                Replies.With(h => h.Toast("Saved", ToastKind.Success), "done")
            );
        await tab.Run(
            "document.addEventListener('htmx-toast', e => { e.preventDefault(); own.textContent = `${e.detail.kind} ${e.detail.text}`; })"
        );
        await tab.Click();

        await tab.Shows("#own", "success Saved");
        await tab.Has(".htmx-toast", 0);
    }

    [Theory]
    [BothVersions]
    public async Task The_styled_dialog_asks_in_place_of_the_browser(HtmxVersion version)
    {
        await using var tab = await Site.On(version, "Htmx:StyledConfirm=true", "Htmx:Text:Confirm=Ja")
            .Lab(html =>
                $"<form {html.HxPost().Url("/guarded").Confirm(Hostile)}><button id=go name=choice value=a>go</button></form>"
            );
        await tab.Click();
        await tab.Shows("dialog:modal p", Hostile);
        await tab.Press("Escape");
        await tab.Has("dialog", 0);
        await tab.Click();
        await tab.Click("dialog >> text=Cancel");
        await tab.HasSent(0);

        await tab.Click();
        await tab.Click("dialog >> text=Ja");
        await tab.HasSent(1);
        Assert.Equal("a", tab.Requests[0].Fields["choice"]);
    }
}
