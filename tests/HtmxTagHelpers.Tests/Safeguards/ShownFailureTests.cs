namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class ShownFailureTests
{
    private const string Production = "environment=Production";
    private const string Button = "<button id=go hx-post=/reply hx-target=#out>Go</button><p id=out>old</p>";

    [Theory]
    [BothVersions("throw")]
    [BothVersions("empty")]
    [BothVersions("abort")]
    [BothVersions("timeout")]
    public async Task A_failure_is_a_toast_without_an_error_target(HtmxVersion version, string failure)
    {
        await using var tab = await Safeguarded.Lab(version, Button, Fail, Production);
        tab.AllowErrorStatuses();
        tab.Allow("htmx:", "htmx ", "Error");
        await tab.Run(failure == "timeout" ? "htmx.config.timeout = htmx.config.defaultTimeout = 100" : "0");

        await tab.Click();

        await tab.Has(".htmx-toast");
        await tab.Shows("#out", "old");
        Assert.DoesNotContain("secret", await tab.Html());

        object Fail(HttpContext http)
        {
            if (failure == "abort")
            {
                http.Abort();
            }

            return failure switch
            {
                "throw" => throw new InvalidOperationException("secret"),
                "timeout" => Task.Delay(Timeout.Infinite, http.RequestAborted)
                    .ContinueWith(object (_) => "late", TaskScheduler.Default),
                _ => http.Status(500),
            };
        }
    }

    [Theory]
    [BothVersions]
    public async Task A_refused_token_is_a_toast(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            """<button id=go hx-post=/Login hx-headers='{"RequestVerificationToken":"wrong"}'>Go</button>""",
            null,
            Production
        );
        tab.AllowErrorStatuses();

        await tab.Click();

        await tab.Has(".htmx-toast");
        await tab.Shows("#go", "Go");
    }

    [Theory]
    [BothVersions]
    public async Task A_response_target_wins(HtmxVersion version)
    {
        await using var tab = await Safeguarded
            .On(version)
            .Lab(
                html => $"<div {ResponseTargets.ServerError("#own")}>{html.Raw(Button)}</div><p id=own></p>",
                http => http.Status(500, "sorry")
            );
        tab.AllowErrorStatuses();

        await tab.Click();

        await tab.Shows("#own", "sorry");
        await tab.Has(".htmx-toast", 0);
    }

    [Theory]
    [BothVersions]
    public async Task A_failing_poll_says_so_once(HtmxVersion version)
    {
        await using var tab = await Safeguarded
            .On(version)
            .Lab(_ => $"<p id=out hx-get=/reply hx-trigger='every 40ms'>old</p>", http => http.Status(503));
        tab.AllowErrorStatuses();

        await tab.Click(".htmx-toast button");
        await tab.Request(tab.Requests.Length + 3);

        await tab.Has(".htmx-toast", 0);
        await tab.Shows("#out", "old");
    }

    [Theory]
    [BothVersions("Htmx:StyledConfirm=false")]
    [BothVersions("Htmx:StyledConfirm=true")]
    public async Task A_box_whose_question_is_declined_goes_back(HtmxVersion version, string setting)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            "<input id=go type=checkbox name=done hx-post=/reply hx-swap=none hx-confirm=Sure?>",
            _ => "done",
            setting
        );

        await tab.Run("window.confirm = () => false; 0");
        await tab.Click();
        await tab.Press("Escape");

        await Expect(tab["#go"]).Not.ToBeCheckedAsync();
        await tab.HasSent(0);
    }

    [Theory]
    [BothVersions]
    public async Task A_refused_choice_goes_back_to_the_last_that_was_saved(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            "<select name=role hx-post=/reply hx-swap=none><option>guest<option>user<option>admin</select>",
            http => http.Status(http.Field("role") == "admin" ? 403 : 200)
        );
        tab.AllowErrorStatuses();

        await tab["select"].SelectOptionAsync("user");
        await tab.HasSent(1);
        await tab["select"].SelectOptionAsync("admin");

        await tab.Has(".htmx-toast");
        await tab.HasValue("select", "user");
    }

    [Theory]
    [BothVersions]
    public async Task An_ended_sign_in_leaves_the_page_only_without_a_draft(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            "<p id=feed hx-get=/Private hx-trigger=htmx-publish>old</p><form><textarea name=draft></textarea></form>",
            null
        );
        tab.AllowErrorStatuses();

        await tab.Fill("textarea", "a long letter");
        await tab.Publish("#feed");
        await Expect(tab[".htmx-toast"]).ToContainTextAsync("sign-in");
        await tab.Publish("#feed");
        await tab.Settle();
        await tab.Has(".htmx-toast");
        await tab.Shows("#feed", "old");

        await tab.Fill("textarea", "");
        await tab.Publish("#feed");
        await tab.Has("textarea", 0);
    }
}
