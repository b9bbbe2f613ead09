namespace HtmxTagHelpers.Tests;

/// <summary>A choice whose own request fails. What is shown is what would be saved.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class ChoiceTests
{
    private const string Role = """
        <select name=role hx-post=/reply/role hx-target=#message hx-swap=innerHTML>
        <option value=guest>guest<option value=admin>admin</select><p id=message></p>
        """;

    [Theory]
    [BothVersions]
    public async Task What_a_widget_shows_is_saved_after_its_check_has_failed(HtmxVersion version)
    {
        await using var tab = await Open(version, Widgets.TomSelect + InForm(Role), 503);

        await tab.ChooseInTomSelect("admin");
        await tab.HasSent(1);
        await tab.Shows(".ts-control .item", "admin");
        await tab.Click();

        Assert.Equal("admin", (await tab.Request(2)).Fields["role"]);
    }

    [Theory]
    [BothVersions]
    public async Task A_widget_and_its_select_agree_after_their_save_has_failed(HtmxVersion version)
    {
        await using var tab = await Open(version, Widgets.TomSelect + Role, 500);

        await tab.ChooseInTomSelect("admin");
        await tab.Has(".htmx-toast");
        await tab.Settle();

        Assert.Equal(await tab[".ts-control .item"].InnerTextAsync(), await tab["select"].InputValueAsync());
    }

    [Theory]
    [BothVersions]
    public async Task A_choice_that_its_check_rejects_stays_for_the_forms_save(HtmxVersion version)
    {
        await using var tab = await Open(version, InForm(Role), 422, "Give a reason too.");

        await tab["select"].SelectOptionAsync("admin");
        await tab.Shows("#message", "Give a reason too.");
        await tab.Settle();
        await tab.Click();

        Assert.Equal("admin", (await tab.Request(2)).Fields["role"]);
        await tab.HasValue("select", "admin");
    }

    [Theory]
    [BothVersions]
    public async Task A_tick_whose_check_fails_stays_for_a_Save_outside_the_form(HtmxVersion version)
    {
        await using var tab = await Open(
            version,
            """
            <form id=order hx-post=/reply/save hx-swap=none><input type=checkbox name=gift value=true hx-post=/reply/role hx-swap=none></form>
            <button id=go form=order>Save</button>
            """,
            503
        );

        await tab.Click("[name=gift]");
        await tab.HasSent(1);
        await tab.Click();

        Assert.Equal("true", (await tab.Request(2)).Fields.GetValueOrDefault("gift"));
    }

    private static async Task<Tab> Open(HtmxVersion version, string markup, int status, string message = "")
    {
        var tab = await Safeguarded.Lab(version, markup, http =>
            http.Rest() == "save" ? "saved" : http.Status(status, message)
        );
        tab.AllowErrorStatuses();
        return tab;
    }

    private static string InForm(string field) =>
        $"<form hx-post=/reply/save hx-swap=none><button id=go>Save</button>{field}</form>";
}
