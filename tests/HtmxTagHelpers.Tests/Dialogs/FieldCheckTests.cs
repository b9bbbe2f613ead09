namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class FieldCheckTests
{
    private const string Check = "HX-Validate: true";
    private const string NameMessage = "[data-valmsg-for$=Name]";

    [Theory]
    [BothVersions("/Parts/Create")]
    [BothVersions("/Items/Create")]
    public async Task A_field_that_is_left_gets_its_message_and_no_handler_runs(HtmxVersion version, string page)
    {
        var app = new Crud(version);
        await using var tab = await app.Open(page);

        await Leave(tab, "Least", "5");
        await Leave(tab, "Name", "<i>admin</i>");
        await tab.Shows($"{NameMessage}.field-validation-error", "<i>admin</i> is reserved.");
        await tab.Has("[name$=Name].input-validation-error[aria-invalid=true][aria-describedby]");

        await Leave(tab, "Name", "Pin");
        await tab.Shows($"{NameMessage}.field-validation-valid", "");
        await tab.Has(".input-validation-error,[aria-invalid]", 0);

        await Leave(tab, "Most", "3");
        await tab.Shows(".field-validation-error", "Most is below Least.");
        await Leave(tab, "Least", "2");
        await tab.Has(".field-validation-error", 0);
        Assert.Empty(app.Store.Runs);
    }

    [Fact]
    public async Task A_press_whose_release_the_browser_swallows_holds_no_check_back()
    {
        await using var tab = await new Crud(HtmxVersion.V2).Open("/Parts/Create");
        await tab.Run("document.body.dispatchEvent(new PointerEvent('pointerdown'))");

        await tab.Fill("#Part_Name", "admin");
        await tab.Press("Tab");

        await tab.Shows(NameMessage, "admin is reserved.");
    }

    [Fact]
    public async Task A_message_of_a_rule_that_only_the_browser_has_stays()
    {
        await using var tab = await new Crud(HtmxVersion.V2, false, "Rules=true").Open("/Parts/Create");
        await tab.Run("$('#Part_Name').rules('add', { minlength: 5, messages: { minlength: 'Too short' } })");

        await Leave(tab, "Name", "Pin");
        await Leave(tab, "Least", "5");
        await Leave(tab, "Most", "3");

        await tab.Shows("[data-valmsg-for$=Most]", "Most is below Least.");
        await tab.Shows(NameMessage, "Too short");
    }

    [Theory]
    [BothVersions]
    public async Task A_late_check_overwrites_no_newer_one(HtmxVersion version)
    {
        var app = new Crud(version);
        await using var tab = await app.Open("/Parts/Create");
        var (arrived, letGo) = app.Hold(request => request.Method == "POST");
        await Leave(tab, "Name", "old admin");
        await arrived;

        var ended = new TaskCompletionSource();
        tab.Page.RequestFailed += (_, _) => ended.TrySetResult();
        await Leave(tab, "Name", "new admin");
        await tab.Shows(NameMessage, "new admin is reserved.");
        letGo();

        await ended.Task.WaitAsync(TimeSpan.FromSeconds(20));
        await tab.Shows(NameMessage, "new admin is reserved.");
    }

    [Theory]
    [BothVersions]
    public async Task A_submit_ends_a_check_that_is_under_way(HtmxVersion version)
    {
        var app = new Crud(version);
        await using var tab = await app.Open("/Parts");
        await tab.Click("#create");
        var (arrived, letGo) = app.Hold(request => request.Method == "POST");
        await Leave(tab, "Name", "admin");
        await arrived;

        var ended = new TaskCompletionSource();
        tab.Page.RequestFailed += (_, _) => ended.TrySetResult();
        await tab.Click("[type=submit]");

        await ended.Task.WaitAsync(TimeSpan.FromSeconds(20));
        letGo();
        await tab.Shows(NameMessage, "admin is reserved.");
    }

    [Fact]
    public async Task A_check_uses_up_no_temp_data()
    {
        using var visitor = new Crud(HtmxVersion.V2).Visit();
        var token = await TokenOf(visitor);
        await visitor.Send("POST", "/Parts/Create", [], Form(token, "Part.Name", "Pin"));

        var check = await visitor.Send("POST", "/Parts/Create", [Check], Form(token, "Part.Name", "admin"));

        Assert.Equal("""{"Part.Name":"admin is reserved."}""", check.Body);
        Assert.Equal("Pin was created.", (await visitor.Page("/Parts")).GetElementById("message").TextContent);
    }

    [Theory]
    [InlineData("/Parts/Create", false, 400)]
    [InlineData("/Items/Create", false, 400)]
    [InlineData("/Private", true, 302)]
    [InlineData("/api/parts", true, 400)]
    public async Task It_is_refused_without_a_token_or_a_sign_in_and_where_the_handler_cannot_be_stopped(
        string url,
        bool hasToken,
        int status
    )
    {
        var app = new Crud(HtmxVersion.V2);
        using var visitor = app.Visit();

        var answer = await visitor.Send(
            "POST",
            url,
            [Check],
            Form(hasToken ? await TokenOf(visitor) : "", "Name", "admin")
        );

        Assert.Equal((status, null), (answer.Status, answer["HX-Validate"]));
        Assert.Empty(app.Store.Runs);
    }

    [Theory]
    [InlineData("admin", """{"Name":"admin is reserved."}""")]
    [InlineData("Pin", "{}")]
    public async Task A_filter_that_answers_invalid_forms_does_not_take_the_check(string name, string messages)
    {
        var app = new Crud(HtmxVersion.V2);
        using var visitor = app.Visit();

        Assert.Equal(messages, (await visitor.Send("POST", "/api/checked", [Check], Form("", "Name", name))).Body);
        Assert.Empty(app.Store.Runs);
    }

    [Fact]
    public async Task With_our_filter_taken_away_a_check_is_refused()
    {
        await using var site = new Host<CrudSite.Stores>([], services =>
            services.PostConfigure<Microsoft.AspNetCore.Mvc.MvcOptions>(mvc => mvc.Filters.Clear())
        );
        using var visitor = new Visitor(site.Address);

        var answer = await visitor.Send(
            "POST",
            "/Parts/Create",
            [Check],
            Form(await TokenOf(visitor), "Part.Name", "Pin")
        );

        Assert.Contains("The handler has not run", answer.Body);
        Assert.Contains(site.Warnings, warning => warning.Contains("/Parts/Create"));
    }

    private static async Task<string> TokenOf(Visitor visitor) =>
        (await visitor.Page("/Parts/Create")).QuerySelector("[name=__RequestVerificationToken]").GetAttribute("value");

    private static FormUrlEncodedContent Form(string token, string name, string value) =>
        new([new("__RequestVerificationToken", token), new(name, value)]);

    private static async Task Leave(Tab tab, string field, string text)
    {
        await tab.Fill($".form-control[name$={field}]", text);
        await tab.Press("Tab");
    }
}
