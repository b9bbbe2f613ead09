namespace HtmxTagHelpers.Tests;

/// <summary>An htmx verb changes how a form travels, not where it goes or what it holds.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class SubmitButtonTests
{
    private const string Multipart = "multipart/form-data";

    [Theory]
    [BothVersions]
    public async Task A_buttons_own_handler_runs(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Open("/Buttons");
        await tab.Click("#draft");
        await tab.Shows("#out", "drafted");
        await tab.Click("#save");
        await tab.Shows("#out", "saved");
    }

    [Theory]
    [BothVersions("post", "", "formaction=/reply/other")]
    [BothVersions("post", "", "formmethod=GET formaction=/reply/other")]
    [BothVersions("get", "", "formmethod=post")]
    [BothVersions("post", "", $"formenctype={Multipart}")]
    [BothVersions("post", $"enctype={Multipart}", "formenctype=application/x-www-form-urlencoded")]
    public async Task The_request_is_the_one_that_the_browser_sends(
        HtmxVersion version,
        string method,
        string form,
        string button
    )
    {
        string Form(string id, string verb) =>
            $"<form id={id} {verb} {form}><input name=q value='a &'></form><button id={id}-go form={id} name=b value=1 {button}>go</button>";
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"""
                        {html.Raw(Form("ours", $"hx-{method}=/reply hx-swap=none"))}
                        {html.Raw(Form("boosted", $"method={method} action=/reply hx-boost=true"))}
                        {html.Raw(Form("plain", $"method={method} action=/reply"))}
                        """,
                _ => Results.NoContent()
            );

        foreach (var (count, id) in new[] { (1, "ours"), (2, "boosted"), (3, "plain") })
        {
            await tab.Click($"#{id}-go");
            await tab.Request(count);
        }

        var sent = tab.Requests.Select(request =>
            $"{request.Method} {request.Url.Split('?')[0]} {request.Headers.GetValueOrDefault("Content-Type")?.Split(';')[0]} {string.Join(' ', request.Fields)}"
        );
        Assert.Single(sent.Distinct());
        Assert.Equal([true, true, false], tab.Requests.Select(request => request.Headers.ContainsKey("HX-Request")));
    }

    [Theory]
    [BothVersions]
    public async Task A_button_with_its_own_request_sends_the_forms_file(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"<form enctype={Multipart}><input type=file name=file><button id=go hx-post=/guarded>go</button></form>",
                http => $"{http.Request.Form.Files["file"]?.Length} bytes"
            );
        await tab["input"]
            .SetInputFilesAsync(
                new Microsoft.Playwright.FilePayload
                {
                    Name = "a.bin",
                    MimeType = "image/png",
                    Buffer = [0, 255, 1],
                }
            );
        await tab.Click();
        await tab.Shows("#go", "3 bytes");
        await tab.Has("[hx-encoding]", 0);
    }

    [Theory]
    [BothVersions]
    public async Task A_button_can_close_the_dialog_or_submit_to_a_frame(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(_ =>
                $"""
                    <iframe name=preview></iframe>
                    <dialog open><form hx-post=/reply hx-swap=none><button id=go>go</button><button id=close formmethod=dialog>close</button>
                    <button id=preview formtarget=preview formaction=/reply/preview>preview</button></form></dialog>
                    """
            );
        await tab.Click();
        await tab.HasSent(1);
        await tab.Click("#preview");
        Assert.Equal("iframe", (await tab.Request(2)).Headers["Sec-Fetch-Dest"]);
        await tab.Click();
        Assert.Contains("HX-Request", (await tab.Request(3)).Headers.Keys, StringComparer.OrdinalIgnoreCase);

        await tab.Click("#close");
        await tab.Has("dialog[open]", 0);
        await tab.HasSent(3);
    }

    [Theory]
    [BothVersions]
    public async Task A_submit_that_comes_before_our_part_for_it_waits(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(_ =>
                $"<form hx-post=/reply><button id=go formaction=/reply/other>go</button></form>{Scripts.Inline("addEventListener('DOMContentLoaded', () => go.click())")}"
            );
        await tab.HasSent(1);
        Assert.Equal("/reply/other", tab.Requests[0].Url);
    }

    [Theory]
    [BothVersions]
    public async Task Fields_replace_the_keys_that_were_kept_from_the_query(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(html =>
                $"<form {html.HxGet().Url("/reply").KeepQuery().Swap(SwapStyle.None)}><input name=Q value=new><input name=city><input type=checkbox name=open><button id=go>go</button></form>"
            );
        await tab.Go("/Lab?q=old&sort=name&city=Oslo&open=on");
        await tab.Click();
        Assert.Equal("/reply?sort=name&Q=new", (await tab.Request()).Url);
    }
}
