namespace HtmxTagHelpers.Tests;

/// <summary>We add to the app's own listeners and validator, and replace neither.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class AppsValidatorTests
{
    private const string Modules = "Site:ServeNodeModules=true";
    private const string Required = "data-val=true data-val-required=Needed";
    private const string Message = "<span data-valmsg-for=Name data-valmsg-replace=true></span>";

    private static IHtmlContent Library(string name) =>
        name == "jquery"
            ? Scripts.JQueryValidation
            : new HtmlContentBuilder()
                .AppendHtml(Scripts.AspnetValidation)
                .AppendHtml(Scripts.Inline("new aspnetValidation.ValidationService().bootstrap()"));

    private static int Posts(Tab tab) => tab.Requests.Count(request => request.Method == "POST");

    [Theory]
    [BothVersions("document.forms[0]", false)]
    [BothVersions("document", false)]
    [BothVersions("document", true)]
    [BothVersions("window", true)]
    public async Task The_apps_confirm_listener_gives_one_post_after_yes(HtmxVersion version, string place, bool styled)
    {
        await using var tab = await Site.On(version, styled ? [Modules, "Htmx:StyledConfirm=true"] : [Modules])
            .Lab(html =>
                $"{Scripts.JQueryValidation}<form hx-post=/reply hx-confirm=Sure?><button id=go>go</button><input name=Name {html.Raw(Required)}>{html.Raw(Message)}</form>"
            );
        await tab.Run(
            $"asked = 0; {place}.addEventListener('htmx:confirm', e => {{ e.preventDefault(); asked++; window.yes = () => e.detail.issueRequest(true); }})"
        );

        await tab.Click();
        await tab.Shows("[data-valmsg-for]", "Needed");
        await tab.Fill("input", "Ann");
        await tab.Click();
        await tab.Until("asked === 1");
        await tab.HasSent(0);
        await tab.Has("dialog", 0);

        await tab.Run("yes()");
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task An_ajax_call_from_such_a_form_resolves_after_its_response(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Modules)
            .Lab(html =>
                $"{Scripts.JQueryValidation}<form id=form><input name=Name value=Ann {html.Raw(Required)}></form><p id=out></p>"
            );
        Assert.Equal(
            "done",
            await tab.Eval<string>(
                "htmx.ajax('POST', '/reply', { source: '#form', target: '#out' }).then(() => out.textContent)"
            )
        );
    }

    [Theory]
    [BothVersions]
    public async Task Rules_from_a_script_hold_a_submit_back(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Modules)
            .Lab(_ =>
                $"{Scripts.JQueryValidation}<form hx-post=/reply><button id=go>go</button><input name=Name></form>"
            );
        await tab.Run("$('form').validate({ rules: { Name: 'required' } }) && 0");
        await tab.Settle();
        await tab.Click();
        await tab.Has("label.error");
        await tab.HasSent(0);

        await tab.Fill("input", "Ann");
        await tab.Click();
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions("jquery", "#go")]
    [BothVersions("jquery", "#own")]
    [BothVersions("aspnet", "#go")]
    [BothVersions("aspnet", "#own")]
    public async Task A_remote_rule_is_awaited_and_obeyed(HtmxVersion version, string library, string button)
    {
        var mayAnswer = new TaskCompletionSource();
        await using var tab = await Site.On(version, Modules)
            .Lab(
                html =>
                    $"""
                        {Library(library)}
                        <form hx-post=/reply hx-target=#out><input name=Name value=taken data-val=true data-val-remote=Taken data-val-remote-url=/reply/check data-val-remote-additionalfields=*.Name>
                        {html.Raw(Message)}<button id=go name=choice value=a>go</button>
                        <button id=own name=choice value=a hx-post=/reply hx-target=#out>own</button></form><p id=out></p>
                        """,
                Answer
            );

        await tab.Click(button);
        await tab.Request();
        await tab.Settle();
        mayAnswer.SetResult();
        await tab.Shows("[data-valmsg-for]", "Taken");
        await tab.Click(button);
        await tab.Settle();
        Assert.Equal(0, Posts(tab));

        await tab.Run("document.querySelector('input').value = 'free'");
        await tab.Click(button);
        await tab.Shows("#out", "saved");
        await tab.Settle();
        Assert.Equal("a", tab.Requests.Single(request => request.Method == "POST").Fields["choice"]);
        await tab.IsAt("/Lab");

        async Task<object> Answer(HttpContext http)
        {
            await mayAnswer.Task;
            return http.Request.Method == "POST" ? "saved" : Results.Json(http.Request.Query["Name"] == "free");
        }
    }

    [Theory]
    [BothVersions("jquery")]
    [BothVersions("aspnet")]
    public async Task A_request_that_is_no_submit_is_sent_while_the_form_is_invalid(HtmxVersion version, string library)
    {
        await using var tab = await Site.On(version, Modules)
            .Lab(html =>
                $"{Library(library)}<form hx-post=/reply hx-trigger=change hx-swap=none><input name=Name {html.Raw(Required)}><input id=go type=checkbox name=gift></form>"
            );
        await tab.Click();
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task The_apps_settings_and_rules_hold_when_a_field_is_swapped_in(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Modules)
            .Lab(
                html =>
                    $"""
                        {Scripts.JQueryValidation}
                        <form hx-post=/reply hx-swap=none><input id=name name=Name {html.Raw(Required)}>
                        <input id=code name=Code value=1 hidden>
                        <p id=add hx-get=/reply hx-swap=afterend>add</p><button id=go>go</button></form>
                        """,
                _ => $"<input id=row name=Row {Required}>"
            );
        await tab.Until("$('form').data('validator')");
        await tab.Run(
            "$('form').validate().settings.ignore = ''; $('#name').rules('remove'); $('#code').rules('add', { minlength: 2 })"
        );

        await tab.Click("#add");
        await tab.Has("#row");
        await tab.Settle();
        await tab.Click();
        await Expect(tab[".input-validation-error"]).ToHaveCountAsync(2);
        await tab.Fill("#row", "a");
        await tab.Click();
        await tab.HasSent(1);

        await tab.Run("code.value = 12");
        await tab.Click();
        await tab.HasSent(2);
    }
}
