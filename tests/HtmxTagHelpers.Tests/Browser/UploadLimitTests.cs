using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class UploadLimitTests
{
    private const string Strict = "Site:Policy=default-src 'self'";
    private const string Message = ".htmx-upload-error";

    [Theory]
    [BothVersions("<form hx-post=/reply enctype=multipart/form-data>", "<button id=go>go</button></form>")]
    [BothVersions(
        "<form hx-post=/reply hx-encoding=multipart/form-data novalidate>",
        "<button id=go>go</button></form>"
    )]
    [BothVersions("<form enctype=multipart/form-data>", "<button id=go hx-put=/reply>go</button></form>")]
    [BothVersions("<form action=/reply method=post enctype=multipart/form-data>", "<button id=go>go</button></form>")]
    [BothVersions(
        "",
        "<button id=go hx-post=/reply hx-include=[type=file] hx-encoding=multipart/form-data>go</button>"
    )]
    public async Task A_larger_file_is_refused_before_anything_is_sent(HtmxVersion version, string start, string end)
    {
        await using var tab = await Site.On(version, Strict)
            .Lab(
                html => $"{html.Raw(start)}{Field(html)}{html.Raw(end)}",
                http => $"<p id=got>{http.Request.Form.Files[0].Length}</p>"
            );
        await tab.Choose(1025, "<b>$& {1}.png");
        await tab.Shows(Message, "<b>$& {1}.png is too large. The limit is 1 KB.");
        await tab.Click();
        await Expect(tab["[type=file][aria-invalid=true]"]).ToBeFocusedAsync();
        await tab.HasSent(0);

        await tab.Choose(1024);
        await tab.Has($"{Message}, [aria-invalid], [aria-describedby]", 0);
        await tab.Click();
        await tab.Shows("#got", "1024");
    }

    [Theory]
    [BothVersions]
    public async Task A_field_with_its_own_request_sends_only_what_fits(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(html =>
                $"""
                    <input type=file name=file {html.HxPost().Url("/reply").Target("#out").UploadLimit(
                        "1KB"
                    ).UploadProgress("next")}>
                    <progress id=bar value=0></progress><p id=out></p>
                    """
            );
        await tab.Choose(2000);
        await tab.Has(Message);
        await tab.Choose(20);

        await tab.Shows("#out", "done");
        await tab.Until("bar.value === 1");
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task A_submit_that_comes_before_the_script_waits_for_it(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(html =>
                $"<form hx-post=/reply enctype=multipart/form-data>{Field(html)}<button id=go>go</button></form>"
            );
        var mayLoad = new TaskCompletionSource();
        await tab.Route("**/*-uploads.js*", async route =>
        {
            await mayLoad.Task;
            await route.ContinueAsync();
        });
        await tab.Reload();
        await tab.Choose(2000);
        await tab.Click();
        mayLoad.SetResult();

        await tab.Has(Message);
        await tab.HasSent(0);
    }

    [Theory]
    [BothVersions]
    public async Task The_message_is_in_the_requests_language_and_describes_the_field(HtmxVersion version)
    {
        var german = Site.Variant(
            "German uploads",
            version,
            services => services.AddLocalization(o => o.ResourcesPath = "Resources"),
            "Site:Culture=de-DE"
        );
        await using var tab = await german.Open("/Uploads");
        await tab.Choose(("a.bin", 1_600_000), ("b.bin", 10), ("c.bin", 1_600_000));

        const string Words = "a.bin ist größer als 1,5 MB. c.bin ist größer als 1,5 MB.";
        await tab.Shows($"label + {Message}[role=alert]", Words);
        await Expect(tab["#Files"]).ToHaveAccessibleDescriptionAsync($"Any kind {Words}");

        await tab.Run("document.forms[0].reset()");
        await tab.Has(Message, 0);
        await tab.Has("[aria-describedby=hint]");
    }

    [Theory]
    [BothVersions("#go", 150_000)]
    [BothVersions("#go", 250_000)]
    [BothVersions("#own", 250_000)]
    public async Task The_servers_limit_is_shown_at_the_field_and_the_form_stays(
        HtmxVersion version,
        string button,
        int bytes
    )
    {
        await using var tab = await Site.On(version, Strict).Open("/Uploads");
        await SendTooMuch(tab, button, bytes);
        await tab.Shows(Message, "That is too large to send.");
        await tab.Until("bar.value === 0 && Note.value === 'typed' && out.textContent === ''");

        await tab.Choose(10);
        await tab.Click();
        await tab.Shows("#got", "typed 1");
    }

    [Theory]
    [BothVersions]
    public async Task With_an_error_target_it_is_shown_there_even_if_the_token_is_unread(HtmxVersion version)
    {
        var site = Site.Variant(
            "uploads without a token header",
            version,
            services => services.Configure<AntiforgeryOptions>(names => names.HeaderName = null),
            "Htmx:Errors:Target=#errors"
        );
        await using var tab = await site.Open("/Uploads");
        await SendTooMuch(tab, "#go", 250_000);

        await Expect(tab["#errors"]).ToContainTextAsync("That is too large to send. Status 413");
        await tab.Until("Note.value === 'typed'");
        await tab.Has(Message, 0);
    }

    [Theory]
    [BothVersions("<html><title>413</title><body>nginx</body></html>", "That is too large to send.")]
    [BothVersions("<p>Your folder is <b>full</b>.</p>", "Your folder is full.")]
    public async Task A_413_from_a_proxy_or_the_handler_leaves_the_form(HtmxVersion version, string body, string shown)
    {
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"<form hx-post=/reply enctype=multipart/form-data>{Field(html)}<button id=go>go</button></form>",
                Replies.With(_ => { }, body, 413)
            );
        tab.AllowErrorStatuses();
        await tab.Choose(10);
        await tab.Click();

        await tab.Shows($"form [type=file] + {Message}", shown);
        await tab.Settle();
        await tab.Has("#go");
    }

    [Theory]
    [BothVersions]
    public async Task A_body_past_Kestrels_own_limit_is_a_413_for_a_minimal_api_too(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Strict)
            .Lab(html =>
                $"""
                    <form {html.HxRoute("addOrders").UploadProgress("#bar")}><input type=file name=file>
                    <progress id=bar></progress><button id=go>go</button></form>
                    """
            );
        tab.AllowErrorStatuses();
        await tab.Run(
            """
            const chosen = new DataTransfer();
            chosen.items.add(new File([new Uint8Array(40e6)], 'a.bin'));
            document.forms[0].file.files = chosen.files;
            """
        );
        await tab.Click();

        await tab.Has(Message);
        await tab.Until("bar.value === 0");
        await tab.Shows(Message, "That is too large to send.");
    }

    [Fact]
    public async Task History_keeps_no_message()
    {
        await using var tab = await Site.On(HtmxVersion.V2)
            .Lab(html => $"{Field(html)}<a id=go hx-boost=true href=/reply>go</a>");
        await tab.Choose(2000);
        await tab.Has(Message);
        await tab.Click();
        await tab.Shows("body", "done");
        await tab.Back();

        await tab.Has("[type=file]:not([aria-invalid])");
        await tab.Has(Message, 0);
    }

    [Fact]
    public async Task A_request_without_our_attributes_gets_the_frameworks_own_answer()
    {
        using var client = new HttpClient { BaseAddress = Site.On(HtmxVersion.V2).Address };
        using var form = new MultipartFormDataContent { { new ByteArrayContent(new byte[210_000]), "files", "a.bin" } };
        client.DefaultRequestHeaders.Add("HX-Request", "true");
        client.DefaultRequestHeaders.ExpectContinue = true;
        using var response = await client.PostAsync("/uploads-api", form);

        Assert.Contains("Failed to read the request form", await response.Content.ReadAsStringAsync());
    }

    private static IHtmlContent Field(IHtmlHelper html) =>
        html.Raw($"<input type=file name=file {html.Hx().UploadLimit("1KB")}>");

    private static async Task SendTooMuch(Tab tab, string button, int bytes)
    {
        tab.AllowErrorStatuses();
        await tab.Fill("#Note", "typed");
        await tab.Choose(bytes);
        await tab.Click(button);
    }
}
