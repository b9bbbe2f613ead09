using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class DialogTests
{
    private const string Dialog = Crud.Dialog;

    [Theory]
    [BothVersions("#quick", ".htmx-dialog-close")]
    [BothVersions("#helper", null)]
    public async Task It_is_named_by_its_page_and_gives_the_focus_back(HtmxVersion version, string link, string button)
    {
        await using var tab = await new Crud(version).Open("/Board");

        await tab.Click(link);
        await tab.Has($"{Dialog}[aria-label='Add <b>quickly</b>'] #Name:focus");
        await tab.Has($"{Dialog} nav", 0);
        Assert.Equal("Board - Parts", await tab.Eval<string>("document.title"));
        await (button is null ? tab.Press("Escape") : tab.Click(button));

        await tab.Has("dialog", 0);
        await tab.Has($"{link}:focus");
    }

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task A_widget_in_it_starts_afresh_with_a_rejected_form(HtmxVersion version, bool safeguards)
    {
        await using var tab = await new Crud(version, safeguards).Open("/Board");
        await tab.Click("#quick");
        await tab.Has(Dialog);
        await tab.Run("document.querySelector('#quick-form').dataset.old = ''");

        await tab.Click("#save");
        await tab.Has("#quick-form:not([data-old])");
        await tab.Click($"{Dialog} .ts-control");
        await tab.Click($"{Dialog} .option[data-value=L]");

        await Expect(tab["#size.ts-hidden-accessible"]).ToHaveValueAsync("L");
    }

    [Theory]
    [BothVersions]
    public async Task Its_own_requests_ask_its_page_and_leave_the_address(HtmxVersion version)
    {
        await using var tab = await new Crud(version).Open("/Board");
        await tab.Click("#quick");

        await tab.Click("#ask");

        await tab.Shows("#where", "dialog");
        Assert.Equal("/Board", await tab.Eval<string>("location.pathname + location.search"));
    }

    [Theory]
    [BothVersions]
    public async Task A_file_is_uploaded_once_and_no_check_sends_it(HtmxVersion version)
    {
        var app = new Crud(version);
        var checks = new List<long?>();
        app.Store.BeforeRequest = http =>
        {
            checks.AddRange(http.Request.Headers.ContainsKey("HX-Validate") ? [http.Request.ContentLength] : []);
            return Task.CompletedTask;
        };
        await using var tab = await app.Open("/Board");
        await tab.Click("#quick");
        await tab["#file"]
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "plan.txt",
                    MimeType = "text/plain",
                    Buffer = new byte[50_000],
                }
            );

        await tab.Fill("#Name", "admin");
        await tab.Press("Tab");
        await tab.Shows("[data-valmsg-for=Name]", "admin is reserved.");
        await tab.Fill("#Name", "Pin");
        await tab.Click("#save");

        await tab.Shows("h1", "3 parts");
        Assert.InRange(checks.Max()!.Value, 1, 2000);
        Assert.Equal(["quick plan.txt"], app.Store.Runs);
    }

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task A_failure_is_told_and_loses_nothing(HtmxVersion version, bool safeguards)
    {
        await using var tab = await new Crud(version, safeguards).Open("/Board");
        tab.AllowErrorStatuses();

        await tab.Click("#missing");
        await Expect(tab[".htmx-toast"]).ToContainTextAsync("404");
        await tab.Has("dialog", 0);

        await Crud.Add(tab, "Pin", button: "#fail");
        await Expect(tab[$"{Dialog} .htmx-toast"]).ToContainTextAsync("500");
        await Expect(tab["#Name"]).ToHaveValueAsync("Pin");

        await tab.Run("document.querySelector('#quick-form').dataset.old = ''");
        await tab.Click("#conflict");
        await tab.Has($"{Dialog} #quick-form:not([data-old])");
    }

    [Theory]
    [BothVersions]
    public async Task Text_stays_text(HtmxVersion version)
    {
        await using var tab = await new Crud(version).Open("/Board");

        await Crud.Add(tab, "<i>Pin</i>", button: "#plain");
        await tab.Shows(".htmx-dialog-content", "<i>Pin</i>");
        await tab.Press("Escape");
        await tab.Click("#text-file");

        await tab.IsAt("/notes.txt");
    }

    [Theory]
    [BothVersions]
    public async Task A_form_that_is_rejected_after_its_dialog_was_closed_comes_back(HtmxVersion version)
    {
        var app = new Crud(version);
        await using var tab = await app.Open("/Parts");
        tab.Page.Dialog += (_, question) => question.AcceptAsync();
        var (arrived, letGo) = app.Hold(request => request.Method == "POST" && request.IsHtmx());
        await tab.Click("#create");
        await tab.Fill("#Part_Name", "admin");
        await tab["[type=submit]"].DblClickAsync();
        await arrived;

        await tab.Press("Escape");
        await tab.Has(Dialog, 0);
        letGo();

        await tab.Shows($"{Dialog} .field-validation-error", "admin is reserved.");
        Assert.Equal(["create"], app.Store.Runs);
    }

    [Theory]
    [BothVersions]
    public async Task Rules_in_the_browser_hold_its_form_back(HtmxVersion version)
    {
        var app = new Crud(version, false, "Rules=true");
        await using var tab = await app.Open("/Parts");

        await tab.Click("#create");
        await tab.Click("[type=submit]");
        await tab.Shows(".field-validation-error", "The Name field is required.");
        await tab.Fill("#Part_Name", "Pin");
        await tab.Press("Enter");

        await tab.Has(".name", 3);
        Assert.Equal(["create"], app.Store.Runs);
    }

    [Theory]
    [BothVersions]
    public async Task After_an_ended_sign_in_the_form_stays_and_can_be_saved(HtmxVersion version)
    {
        var app = new Crud(version, safeguards: true);
        await using var tab = await app.Open("/Board");
        tab.AllowErrorStatuses();
        await tab.Click("#private");
        await tab.IsAt("/Login?ReturnUrl=%2FBoard");
        await tab.Page.RunAndWaitForResponseAsync(() => tab.Click("#sign-in"), "**/Login*");
        await tab.Go("/Board");
        await tab.Click("#private");
        await tab.Has(Dialog);

        await tab.Page.Context.ClearCookiesAsync(new() { Name = ".AspNetCore.Cookies" });
        await tab.Fill("#Name", "Pin");
        await tab.Click("#save");
        var other = await tab.Page.Context.RunAndWaitForPageAsync(() => tab.Click($"{Dialog} .htmx-toast a"));
        await other.RunAndWaitForResponseAsync(() => other.ClickAsync("#sign-in"), "**/Login*");
        await tab.Click("#save");

        await tab.Shows("h1", "3 parts");
    }

    [Theory]
    [BothVersions]
    public async Task No_cache_mixes_it_up_with_its_page(HtmxVersion version)
    {
        await using var tab = await new Crud(version).Open("/Cached");

        foreach (var _ in new[] { 1, 2 })
        {
            await tab.Has("nav");
            await tab.Go("/Board");
            await tab.Click("#cached");
            await tab.Has($"{Dialog} #cached-page");
            await tab.Has($"{Dialog} nav", 0);
            await tab.Go("/Cached");
        }

        await tab.Has("nav");
    }

    [Theory]
    [InlineData("Bootstrap=true", 900)]
    [InlineData("Theme=dark", 375)]
    [InlineData("Bootstrap=false", 375)]
    public async Task It_fits_the_window_and_axe_finds_nothing(string look, int width)
    {
        await using var tab = await new Crud(HtmxVersion.V2, false, look).Open("/Parts");
        await tab.Page.SetViewportSizeAsync(width, 667);

        await tab.Click("#create");
        await tab.Has(Dialog);

        Assert.Empty(await tab.AccessibilityViolations());
        Assert.True(
            await tab.Eval<bool>(
                "(d => d.scrollWidth <= d.clientWidth && d.offsetWidth < innerWidth)(document.querySelector('dialog'))"
            )
        );
    }
}
