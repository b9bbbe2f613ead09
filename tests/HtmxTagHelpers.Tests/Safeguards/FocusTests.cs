namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class FocusTests
{
    [Theory]
    [BothVersions("Htmx:Safeguards:Input=true")]
    [BothVersions("Htmx:Safeguards:Input=false")]
    public async Task It_stays_in_its_row_where_ids_repeat(HtmxVersion version, string setting)
    {
        var rows = string.Concat(
            Enumerable
                .Range(1, 3)
                .Select(id =>
                    $"<form class=row{id} hx-post=/reply hx-target=#rows><input type=hidden id=Id name=Id value={id}><input id=Quantity name=Quantity value=10></form>"
                )
        );
        await using var tab = await Safeguarded.Lab(version, $"<div id=rows>{rows}</div>", _ => rows + "<hr>", setting);

        await tab.Click(".row3 #Quantity");
        await tab.Press("Enter");
        await tab.Has("hr");
        await tab.Settle();
        await tab.Press("End");
        await tab.Type("7");

        await tab.HasValue(".row3 #Quantity", "107");
        await tab.HasValue(".row1 #Quantity", "10");
    }

    [Theory]
    [BothVersions(
        "<a href=# hx-get=/reply?sort=name {0}>Name ▲</a>",
        "<a href=# hx-get=/reply?sort=-name class=it>Name ▼</a>"
    )]
    [BothVersions(
        "<button hx-get=/reply?page=2 {0}>Next</button>",
        "<button hx-get=/reply?page=1>Back</button><button hx-get=/reply?page=3 class=it>Next</button>"
    )]
    [BothVersions("<button hx-post=/reply {0}>Follow</button>", "<button hx-post=/reply class=it>Following</button>")]
    [BothVersions("<button hx-get=/reply {0}>Edit</button>", "<input autofocus class=it><button>Save</button>")]
    public async Task A_control_that_replaces_itself_hands_it_to_its_replacement(
        HtmxVersion version,
        string control,
        string answer
    )
    {
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=box>{control.Replace("{0}", "hx-target=#box")}</div>",
            _ => answer
        );

        await tab.Press("Tab");
        await tab.Press("Enter");

        await tab.HasFocusOn(".it");
    }

    [Theory]
    [BothVersions]
    public async Task Without_the_same_control_Tab_goes_on_from_the_new_content(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            "<a href=#>Before</a><div><button id=go hx-get=/reply hx-target='closest div' hx-swap=outerHTML>Edit</button></div>",
            _ => "<form><input name=a><button>Save</button></form>"
        );

        await tab["#go"].PressAsync("Enter");
        await tab.HasFocusOn("form");
        await tab.Press("Tab");

        await tab.HasFocusOn("input");
        await tab.Has("[tabindex]", 0);
    }

    [Theory]
    [BothVersions("hx-target='closest li' hx-swap=delete")]
    [BothVersions("hx-target=ul hx-swap=outerHTML")]
    [BothVersions("morph")]
    public async Task It_never_goes_to_the_next_rows_Delete(HtmxVersion version, string swap)
    {
        var (setting, morph) = Safeguarded.Morph(version);
        var attributes = swap == "morph" ? $"hx-target=ul {morph}" : swap;
        string List(params int[] ids) =>
            $"<ul>{string.Concat(ids.Select(id => $"<li><button hx-delete=/reply/{id} {attributes}>Delete</button></li>"))}</ul>";
        await using var tab = await Safeguarded.Lab(
            version,
            List(1, 2),
            _ => List(2),
            swap == "morph" ? [setting] : []
        );

        await tab["button >> nth=0"].PressAsync("Enter");
        await tab.Has("li");
        await tab.Settle();
        await tab.Press("Enter");

        await tab.HasSent(1);
        await tab.Press("Tab");
        await tab.HasFocusOn("button");
    }

    [Theory]
    [BothVersions]
    public async Task It_comes_back_to_a_button_that_was_disabled(HtmxVersion version)
    {
        var held = new HeldAnswers(_ => "done");
        await using var tab = await Safeguarded.Lab(
            version,
            $"<button id=go hx-post=/reply hx-target=#out {version.Pick("hx-disabled-elt", "hx-disable")}=this>Go</button><p id=out></p>",
            held.Reply
        );

        await tab["#go"].PressAsync("Enter");
        await tab.Until("document.activeElement === document.body");
        await held.Release();

        await tab.HasFocusOn("#go");
    }

    [Theory]
    [BothVersions("{0}")]
    [BothVersions("<dialog>{0}</dialog><script>document.querySelector('dialog').showModal()</script>")]
    public async Task A_rejected_form_gives_it_to_the_first_invalid_field(HtmxVersion version, string around)
    {
        static string Form(string mark) =>
            $"<form hx-post=/reply hx-swap=outerHTML><input name=a><input name=b {mark}><input name=c {mark}><button id=go>Save</button></form>";
        await using var tab = await Safeguarded.Lab(version, around.Replace("{0}", Form("")), http =>
            http.Status(422, Form("class=input-validation-error"))
        );
        tab.AllowErrorStatuses();

        await tab.Click();

        await tab.HasFocusOn("[name=b]");
    }

    [Theory]
    [BothVersions]
    public async Task A_focus_that_is_elsewhere_is_left_alone(HtmxVersion version)
    {
        var held = new HeldAnswers(_ => "<button id=go>Done</button>");
        await using var tab = await Safeguarded.Lab(
            version,
            "<button id=go hx-post=/reply hx-swap=outerHTML>Go</button><input>",
            held.Reply
        );

        await tab.Click();
        await tab.Click("input");
        await held.Release();

        await tab.Shows("#go", "Done");
        await tab.HasFocusOn("input");
    }

    [Theory]
    [BothVersions]
    public async Task The_handlers_Focus_wins(HtmxVersion version)
    {
        const string button = "<button id=go hx-post=/reply hx-swap=outerHTML>Go</button>";
        await using var tab = await Safeguarded.Lab(
            version,
            $"{button}<input id=other>",
            Replies.With(h => h.Focus("#other"), button)
        );

        await tab.Click();
        await tab.HasSent(1);

        await tab.HasFocusOn("#other");
    }

    [Theory]
    [BothVersions]
    public async Task A_wide_table_keeps_its_position(HtmxVersion version)
    {
        static string Table(string text) =>
            $"""
                <div class=wide style="overflow:auto;width:300px"><div style="width:3000px;padding-left:1700px">
                <button id=go hx-get=/reply hx-target=.wide hx-swap=outerHTML>{text}</button></div></div>
                """;
        await using var tab = await Safeguarded.Lab(version, Table("Sort"), _ => Table("Sorted"));
        await tab.Run("document.querySelector('.wide').scrollLeft = 1600");

        await tab.Click();
        await tab.Shows("#go", "Sorted");
        await tab.Settle();

        Assert.Equal(1600, await tab.Eval<int>("document.querySelector('.wide').scrollLeft"));
    }
}
