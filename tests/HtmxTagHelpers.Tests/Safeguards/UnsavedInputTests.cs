namespace HtmxTagHelpers.Tests;

/// <summary>Input that the server has seen, but has not saved.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class UnsavedInputTests
{
    [Theory]
    [BothVersions]
    public async Task A_field_that_was_only_checked_outlasts_a_poll(HtmxVersion version)
    {
        const string form = """
            <form hx-post=/reply/save><input name=email hx-post=/reply/check hx-target=#message><p id=message></p>
            <button>Save</button></form>
            """;
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=box hx-get=/reply hx-trigger=htmx-publish>{form}</div>",
            http => http.Rest() == "check" ? "It is free." : form
        );

        await tab.Fill("input", "ann@example.com");
        await tab.Press("Tab");
        await tab.Shows("#message", "It is free.");
        await tab.Settle();
        await tab.PollOnce("#box");

        Assert.Equal("ann@example.com", await tab["input"].InputValueAsync());
    }

    [Theory]
    [BothVersions(422)]
    [BothVersions(200)]
    public async Task A_chosen_file_is_sent_again_after_the_form_was_rejected(HtmxVersion version, int status)
    {
        static string Form(string mark) =>
            $"""
                <form hx-post=/reply hx-encoding=multipart/form-data hx-swap=outerHTML>
                <input name=title {mark}><input type=file name=scan><button id=go>Save</button></form>
                """;
        await using var tab = await Safeguarded.Lab(version, Form(""), http =>
            http.Field("title") == ""
                ? http.Status(status, Form("class=input-validation-error aria-invalid=true"))
                : $"<output>{http.Request.Form.Files["scan"]?.Length ?? 0} bytes</output>"
        );
        tab.AllowErrorStatuses();

        await tab.Choose(12);
        await tab.Click();
        await tab.Has("[aria-invalid]");
        await tab.Settle();
        await tab.Fill("[name=title]", "Receipt");
        await tab.Click();

        Assert.Equal("12 bytes", await tab["output"].InnerTextAsync());
    }

    [Theory]
    [BothVersions]
    public async Task A_file_that_was_saved_is_not_carried_into_the_empty_form(HtmxVersion version)
    {
        const string form = """
            <form hx-post=/reply hx-encoding=multipart/form-data hx-swap=outerHTML>
            <input type=file name=scan><button id=go>Add</button></form>
            """;
        await using var tab = await Safeguarded.Lab(version, form, _ => $"{form}<output>Added</output>");

        await tab.Choose(12);
        await tab.Click();
        await tab.Shows("output", "Added");
        await tab.Settle();

        await tab.HasValue("[type=file]", "");
    }
}
