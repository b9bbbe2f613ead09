using System.Net;
using AngleSharp.Html.Dom;
using HtmxTagHelpers.Testing;

namespace HtmxTagHelpers.Tests;

/// <summary>hx-dialog in the test client, which is strict here.</summary>
public class ClientDialogTests
{
    private const string Dialog = "dialog.htmx-dialog[open]";

    [Theory]
    [BothVersions(false, false)]
    [BothVersions(true, true)]
    public async Task A_rejected_form_stays_and_a_saved_one_refreshes_the_page(
        HtmxVersion version,
        bool safeguards,
        bool boost
    )
    {
        var app = new Crud(version, safeguards, boost ? ["Boost=true"] : []);
        var page = await Open(app, "/Parts?page=2");

        await page.ClickAsync("#create");
        Assert.Equal("Create a part", page.Find(Dialog).GetAttribute("aria-label"));
        await page.FillAsync("#Part_Name", "admin");
        await page.ClickAsync("[type=submit]");
        Assert.Equal("admin is reserved.", page.Text($"{Dialog} .field-validation-error"));
        Assert.Equal("Part_Name", page.Focused.Id);
        await page.FillAsync("#Part_Name", "Pin");
        await page.PressAsync("#Part_Name", "Enter");

        AssertClosed(page, "/Parts?page=2");
        Assert.Equal("Pin", page.Text("tr:last-child .name"));
        Assert.Contains("Pin", page.Text("#message"));
        Assert.Equal("create", page.Focused.Id);
        Assert.Empty(page.Skipped);
    }

    [Theory]
    [BothVersions]
    public async Task A_save_goes_to_the_record_that_it_shows_now(HtmxVersion version)
    {
        var app = new Crud(version);
        var page = await Open(app, "/Records");

        await page.ClickAsync("#open");
        await page.ClickAsync("#next");
        await page.ClickAsync("#save");

        Assert.Equal(["save 2"], app.Store.Runs);
    }

    [Theory]
    [BothVersions(".htmx-dialog-close")]
    [BothVersions("#back")]
    [BothVersions("Escape")]
    public async Task The_user_closes_it_without_a_request(HtmxVersion version, string way)
    {
        var page = await Open(new(version), "/Parts?page=2");
        await page.ClickAsync("#create");

        var reply = await Close(page, way);

        Assert.False(reply.WasSent);
        AssertClosed(page, "/Parts?page=2");
        Assert.Equal("create", page.Focused.Id);
    }

    [Theory]
    [BothVersions]
    public async Task The_links_target_is_all_that_is_refreshed(HtmxVersion version)
    {
        var page = await Open(new(version));

        await Add(page, link: "#only-count");

        Assert.Equal(("3", "2 parts"), (page.Text("#count"), page.Text("h1")));
    }

    [Theory]
    [BothVersions]
    public async Task An_edited_form_beneath_is_held_back(HtmxVersion version)
    {
        var page = await Open(new(version));
        await page.FillAsync("#text", "half a thought");

        await Add(page);

        Assert.Equal(("3", "3", "2"), (page.Text("#count"), page.Text("#slow"), page.Text("#in-note")));
        Assert.Equal("half a thought", ((IHtmlInputElement)page.Find("#text")).Value);
    }

    [Theory]
    [BothVersions]
    public async Task A_redirect_elsewhere_goes_there_with_its_temp_data(HtmxVersion version)
    {
        var page = await Open(new(version));

        await Add(page, "#elsewhere");

        AssertClosed(page, "/Parts");
        Assert.Equal("Pin was added.", page.Text("#message"));
    }

    [Theory]
    [BothVersions]
    public async Task Our_own_redirect_to_the_page_beneath_shows_its_toast(HtmxVersion version)
    {
        var page = await Open(new(version), "/Board?day=1");

        await Add(page, "#ours");

        AssertClosed(page, "/Board?day=1");
        Assert.Equal(("3 parts", "Added"), (page.Text("h1"), page.Toasts.Single().Text));
    }

    [Theory]
    [BothVersions]
    public async Task CloseDialog_takes_the_place_of_the_redirect(HtmxVersion version)
    {
        var page = await Open(new(version));

        await Add(page, "#pick");

        AssertClosed(page, "/Board");
        Assert.Equal(("Pin", "2 parts", "quick"), (page.Text("#count"), page.Text("h1"), page.Focused.Id));
    }

    [Theory]
    [BothVersions]
    public async Task CloseDialog_closes_the_apps_own_dialog_and_does_nothing_elsewhere(HtmxVersion version)
    {
        var page = await Lab.Open(
            version,
            $"""{Lab.Button}<p id="out"></p><dialog open><a id="in" hx-post="/guarded" hx-target="#out">x</a></dialog>""",
            http =>
            {
                http.Response.Htmx().CloseDialog();
                return "done";
            }
        );

        await page.ClickAsync("#go");
        Assert.True(page.Find("dialog").HasAttribute("open"));
        await page.ClickAsync("#in");
        Assert.False(page.Find("dialog").HasAttribute("open"));
    }

    [Theory]
    [BothVersions]
    public async Task One_dialog_opens_another_and_keeps_its_own_input(HtmxVersion version)
    {
        var page = await Open(new(version));
        await page.ClickAsync("#quick");
        await page.FillAsync("#Name", "Outer");

        await page.ClickAsync("#inner");
        await page.FillAsync("dialog dialog #Name", "Inner");
        await page.ClickAsync("dialog dialog #save");

        Assert.Equal(("3", "2 parts"), (page.Text($"{Dialog} #parts"), page.Text("h1")));
        await page.ClickAsync("#save");
        Assert.Equal(("4 parts", "Outer"), (page.Text("h1"), page.Text("#chosen :last-child")));
    }

    [Theory]
    [BothVersions]
    public async Task Its_own_requests_ask_its_page_and_leave_the_address(HtmxVersion version)
    {
        var page = await Open(new(version));
        await page.ClickAsync("#quick");

        await page.ClickAsync("#ask");

        Assert.Equal(("dialog", "/Board"), (page.Text($"{Dialog} #where"), page.Url.PathAndQuery));
    }

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task A_failure_is_a_toast_and_loses_nothing(HtmxVersion version, bool safeguards)
    {
        var page = await Open(new(version, safeguards));

        await page.ClickAsync("#missing");
        Assert.Contains("404", page.Toasts.Single().Text);
        AssertClosed(page, "/Board");

        await Add(page, "#fail");
        Assert.Contains("500", page.Toasts[^1].Text);
        Assert.Equal("Pin", ((IHtmlInputElement)page.Find($"{Dialog} #Name")).Value);

        var form = page.Find("#quick-form");
        await page.ClickAsync("#conflict");
        Assert.NotSame(form, page.Find($"{Dialog} #quick-form"));
    }

    [Theory]
    [BothVersions]
    public async Task Text_stays_text(HtmxVersion version)
    {
        var page = await Open(new(version));

        await Add(page, "#plain", name: "<i>Pin</i>");

        Assert.Equal("<i>Pin</i>", page.Text(".htmx-dialog-content"));
    }

    [Theory]
    [BothVersions("#text-file", "/notes.txt")]
    [BothVersions("#private", "/Login")]
    public async Task A_link_that_gets_no_view_leaves_the_page(HtmxVersion version, string link, string path)
    {
        var page = await Open(new(version));

        await page.ClickAsync(link);

        Assert.Equal(path, page.Url.AbsolutePath);
    }

    [Theory]
    [BothVersions]
    public async Task A_field_check_is_listed_until_its_form_is_submitted(HtmxVersion version)
    {
        var page = await Open(new(version), "/Parts/Create");

        await page.FillAsync("#Part_Name", "Pin");
        Assert.Contains("would check the changed field for hx-validate-fields", Assert.Single(page.Skipped));
        await page.ClickAsync("[type=submit]");

        Assert.Empty(page.Skipped);
        Assert.Equal("Pin", page.Text("tr:last-child .name"));
    }

    [Theory]
    [BothVersions("#create", ".htmx-dialog-close")]
    [BothVersions("#create", "#back")]
    [BothVersions("#create", "Escape")]
    [BothVersions("#quick", "#replace")]
    [BothVersions(null, "#away")]
    public async Task Losing_input_with_hx_confirm_leave_is_skipped(HtmxVersion version, string link, string way)
    {
        var page = await Open(
            new(version),
            link switch
            {
                null => "/Parts/Create",
                "#quick" => "/Board",
                _ => "/Parts",
            }
        );
        await (link is null ? Task.CompletedTask : page.ClickAsync(link));
        await page.FillAsync("#Part_Name,#Name", "Pin");

        var error = await Assert.ThrowsAsync<HtmxTestException>(() => Close(page, way));

        Assert.Contains("would ask for hx-confirm-leave", error.Message);
    }

    internal static HtmxTestClient ClientOf(Uri address, string store)
    {
        var cookies = new CookieContainer();
        cookies.Add(address, new Cookie("scenario", store));
        return new(new(new SocketsHttpHandler { CookieContainer = cookies }) { BaseAddress = address });
    }

    private static Task<HtmxTestPage> Open(Crud app, string path = "/Board")
    {
        var client = ClientOf(app.Host.Address, app.Id);
        client.Strict = true;
        return client.OpenAsync(path);
    }

    private static async Task Add(
        HtmxTestPage page,
        string button = "#save",
        string link = "#quick",
        string name = "Pin"
    )
    {
        await page.ClickAsync(link);
        await page.FillAsync("#Name", name);
        await page.ClickAsync(button);
    }

    private static Task<HtmxReply> Close(HtmxTestPage page, string way) =>
        way == "Escape" ? page.PressAsync("body", way) : page.ClickAsync(way);

    private static void AssertClosed(HtmxTestPage page, string address)
    {
        Assert.Null(page.Document.QuerySelector("dialog"));
        Assert.Equal(address, page.Url.PathAndQuery);
    }
}
