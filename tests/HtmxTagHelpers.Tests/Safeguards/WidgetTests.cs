namespace HtmxTagHelpers.Tests;

/// <summary>The app's scripts start each field once, and the fields that they make are input like any other.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class WidgetTests
{
    [Theory]
    [BothVersions("tom-select")]
    [BothVersions("Quill")]
    [BothVersions("listener")]
    public async Task A_draft_under_a_poll_is_started_once(HtmxVersion version, string widget)
    {
        var (scripts, field) = Parts(widget);
        var section = $"<section><form hx-post=/reply><input name=title>{field}<button>Save</button></form></section>";
        await using var tab = await Safeguarded.Lab(version, scripts + Polled(section), _ => section);

        await tab.Fill("[name=title]", "draft");
        await tab.PollOnce("#box");
        await tab.PollOnce("#box");

        await tab.HasValue("[name=title]", "draft");
        await IsStartedOnce(tab, widget);
    }

    [Theory]
    [BothVersions("tom-select")]
    [BothVersions("Quill")]
    [BothVersions("listener")]
    public async Task A_form_that_replaces_itself_on_Enter_is_started_once(HtmxVersion version, string widget)
    {
        var (scripts, field) = Parts(widget);
        var saves = 0;
        string Form(string title) =>
            $"""
                <form hx-post=/reply hx-swap=outerHTML><input name=title value="{title}">{field}
                <button>Save</button><output>{saves++}</output></form>
                """;
        await using var tab = await Safeguarded.Lab(version, scripts + Form(""), http => Form(http.Field("title")));

        await tab.Fill("[name=title]", "text");
        foreach (var count in new[] { "1", "2" })
        {
            await tab["[name=title]"].PressAsync("Enter");
            await tab.Shows("output", count);
            await tab.Settle();
        }

        await IsStartedOnce(tab, widget);
    }

    [Theory]
    [BothVersions("")]
    [BothVersions("ab")]
    public async Task Alpine_follows_the_focused_field_of_a_form_that_replaces_itself(
        HtmxVersion version,
        string typedMeanwhile
    )
    {
        static string Form(string name) =>
            $$"""
                <form hx-post=/reply hx-swap=outerHTML x-data="{ name: '{{name}}' }">
                <input name=name value="{{name}}" x-model=name><output x-text=name></output><b>{{name}}</b></form>
                """;
        var held = new HeldAnswers(http => Form(http.Field("name")));
        await using var tab = await Safeguarded.Lab(version, Widgets.Alpine + Form(""), held.Reply);

        await tab.Fill("input", "Ann");
        await tab.Press("Enter");
        await held.Arrival();
        await tab.Type(typedMeanwhile);
        await held.Release();
        await tab.Shows("b", "Ann");
        await tab.Settle();
        await tab.Shows("output", $"Ann{typedMeanwhile}");
        await tab["input"].PressAsync("End");
        await tab.Type("e");

        await tab.Shows("output", $"Ann{typedMeanwhile}e");
    }

    [Theory]
    [BothVersions]
    public async Task Typing_outlasts_a_running_total_beside_a_date_picker_that_hides_its_input(HtmxVersion version)
    {
        static string Order(string quantity, string note) =>
            $"""
                <form hx-post=/reply hx-trigger=change hx-swap=outerHTML><input name=quantity value={quantity}>
                <input name=note value="{note}"><input name=date value=2024-05-17><output>{quantity}0</output></form>
                """;
        var held = new HeldAnswers(http => Order(http.Field("quantity"), http.Field("note")));
        await using var tab = await Safeguarded.Lab(version, Widgets.Flatpickr + Order("1", ""), held.Reply);
        await tab.Has("[name=date][type=hidden]");

        await tab.Fill("[name=quantity]", "3");
        await tab.Press("Tab");
        await held.Arrival();
        await tab.Type("hello");
        held.ReleaseAll();
        await tab.Shows("output", "30");
        await tab.Settle();

        await tab.HasValue("[name=note]", "hello");
    }

    [Theory]
    [BothVersions]
    public async Task A_draft_in_a_custom_element_outlasts_a_poll(HtmxVersion version)
    {
        var form = Saving("<text-box name=text></text-box>");
        await using var tab = await Safeguarded.Lab(version, Widgets.TextBox + Polled(form), _ => form);

        await tab.Fill("text-box input", "draft");
        await tab.PollOnce("#box");
        await tab.Click();

        Assert.Equal("draft", (await tab.Posted()).Fields.GetValueOrDefault("text"));
    }

    [Theory]
    [BothVersions]
    public async Task A_draft_in_rich_text_outlasts_a_poll(HtmxVersion version)
    {
        var form = Saving("<div class=editor></div>");
        await using var tab = await Safeguarded.Lab(version, Widgets.Quill + Polled(form), _ => form);

        await tab.Click(".ql-editor");
        await tab.Type("draft");
        await tab.PollOnce("#box");

        Assert.Equal("draft", await tab[".ql-editor"].TextContentAsync());
    }

    private static (string Scripts, string Field) Parts(string widget) =>
        widget switch
        {
            "tom-select" => (Widgets.TomSelect, "<select name=size><option>S<option>L</select>"),
            "Quill" => (Widgets.Quill, "<div class=editor></div>"),
            _ => (Widgets.OnLoad("[name=title]", "element.addEventListener('keydown', () => window.runs++)"), ""),
        };

    private static async Task IsStartedOnce(Tab tab, string widget)
    {
        await tab.Run("window.runs = 0");
        await tab["[name=title]"].PressAsync("End");

        // A second start of tom-select throws.
        Assert.Empty(tab.Errors);
        Assert.Equal(
            1,
            widget == "listener" ? await tab.Eval<int>("runs") : await tab[".ts-wrapper, .ql-toolbar"].CountAsync()
        );
    }

    private static string Polled(string content) =>
        $"<div id=box hx-get=/reply hx-trigger=htmx-publish>{content}</div>";

    private static string Saving(string field) =>
        $"<form hx-post=/reply hx-swap=none>{field}<button id=go>Save</button></form>";
}
