using static HtmxTagHelpers.Tests.LiveSites;

namespace HtmxTagHelpers.Tests;

/// <summary>A refresh in place leaves what the user is working on, and only that.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class RefreshAroundWorkTests
{
    private const string Stale = "[data-htmx-stale]";

    [Theory]
    [BothVersions]
    public async Task A_value_that_the_browser_has_normalised_is_no_edit(HtmxVersion version)
    {
        // asp-for writes a DateTime with its seconds, which the browser drops.
        var page = new InPlacePage(version, false, day =>
            $"<form hx-post=/app/reply><input type=datetime-local name=At value=2030-01-0{day}T09:30:00.000><button>Save</button></form>"
        );
        await using var tab = await page.Open();

        await page.PublishRevision(tab, 2);

        await tab.HasValue("[name=At]", "2030-01-02T09:30");
        await tab.Has(Stale, 0);
    }

    [Theory]
    [BothVersions]
    public async Task A_form_that_was_rejected_with_status_200_stays(HtmxVersion version)
    {
        static string Form(string field) =>
            $"<form hx-post=/app/reply hx-swap=outerHTML>{field}<button id=go>Save</button></form>";
        var page = new InPlacePage(version, false, revision =>
            $"<b>{revision}</b>{Form("<input name=Email><span class=field-validation-valid data-valmsg-for=Email></span>")}"
        )
        {
            Reply = http =>
                Form(
                    $"""
                    <input name=Email class=input-validation-error value="{http.Field("Email")}">
                    <span class=field-validation-error data-valmsg-for=Email>No address</span>
                    """
                ),
        };
        await using var tab = await page.Open();
        await tab.Fill("[name=Email]", "ann");
        await tab.Click();
        await tab.Shows("form span", "No address");
        await tab.Click("#clock");

        await page.PublishRevision(tab, 2);

        await tab.Shows("#live b", "2");
        await tab.HasValue("[name=Email]", "ann");
        await tab.Shows("form span", "No address");
    }

    [Theory]
    [BothVersions]
    public async Task Rich_text_stays(HtmxVersion version)
    {
        var page = new InPlacePage(On(version, policy: "", "Site:ServeNodeModules=true"), (_, revision) =>
            $"<b>{revision}</b><form hx-post=/app/reply><div id=notes></div><button>Save</button></form>"
        )
        {
            Beside = Widgets.Quill,
        };
        await using var tab = await page.Open();
        await tab.Run("void new Quill('#notes', { theme: 'snow' })");
        await tab.Click(".ql-editor");
        await tab.Type("draft");
        await tab.Click("#clock");

        await page.PublishRevision(tab, 2);

        await tab.Shows("#live > b", "2");
        await tab.Shows(".ql-editor", "draft");
    }

    [Theory]
    [BothVersions(false, "4 1 2 3")]
    [BothVersions(false, "4 1 2")]
    [BothVersions(true, "4 1 2")]
    public async Task An_edited_row_holds_back_only_itself_also_once_it_has_left_the_answer(
        HtmxVersion version,
        bool opensEditor,
        string rowsAfterwards
    )
    {
        var page = new InPlacePage(version, false, revision =>
            Table(revision == 1 ? "1 2 3" : rowsAfterwards, revision)
        )
        {
            Reply = _ =>
                "<tr id=row3><td><b>3.1</b><form hx-put=/app/reply/3><input name=name><button>Save</button></form></tr>",
        };
        await using var tab = await page.Open();
        if (opensEditor)
        {
            await tab.Click("#row3 .edit");
            await tab.Has("#row3 [hx-put]");
        }

        await tab.Fill("#row3 [name=name]", "draft");

        await page.PublishRevision(tab, 2);

        await Expect(tab["tr:not(#row3) b"]).ToHaveTextAsync(["4.2", "1.2", "2.2"]);
        await tab.HasValue("#row3 [name=name]", "draft");
        await tab.HasFocusOn("#row3 [name=name]");
        Assert.Equal(
            ["row3"],
            await tab.Eval<string[]>($"[...document.querySelectorAll('{Stale}')].map(part => part.closest('[id]').id)")
        );
    }

    [Theory]
    [BothVersions]
    public async Task A_row_that_has_left_the_answer_goes_once_its_edit_is_over(HtmxVersion version)
    {
        var page = new InPlacePage(version, false, revision => Table(revision == 1 ? "1 2 3" : "1 3", revision));
        await using var tab = await page.Open();
        await tab.Fill("#row2 [name=name]", "draft");
        await page.PublishRevision(tab, 2);

        await tab.Click("#row2 [type=reset]");

        await Expect(tab["tr b"]).ToHaveTextAsync(["1.2", "3.2"]);
        await tab.Has(Stale, 0);
    }

    [Theory]
    [BothVersions("Htmx:Safeguards:Enabled=false")]
    [BothVersions(Safeguarded.Switch)]
    public async Task OK_deletes_or_says_why_not_after_a_refresh_without_the_row(HtmxVersion version, string setting)
    {
        var page = new InPlacePage(On(version, StrictPolicy, setting, "Htmx:StyledConfirm=true"), (_, revision) =>
            Table(revision == 1 ? "1 2 3" : "1 3", revision)
        );
        await using var tab = await page.Open();
        await tab.Click("#row2 .delete");
        await tab.Has(".htmx-confirm");
        await page.PublishRevision(tab, 2);

        await tab.Click(".htmx-confirm [value=yes]");

        await tab.Until(
            "document.querySelector('.htmx-toast, .htmx-error') || performance.getEntriesByType('resource').some(entry => entry.name.includes('/reply/'))"
        );
        Assert.All(tab.Requests, request => Assert.Equal(("DELETE", "/reply/2"), (request.Method, request.Url)));
    }

    private static string Table(string ids, int revision) =>
        $"<table><tbody>{string.Concat(ids.Split(' ').Select(id => Row(id, revision)))}</tbody></table>";

    private static string Row(string id, int revision) =>
        $"""
            <tr id=row{id}><td><b>{id}.{revision}</b>
            <form hx-post=/app/reply/{id}><input name=name><button>Save</button><button type=reset>Undo</button></form>
            <button class=edit hx-get=/app/reply/{id} hx-target=#row{id} hx-swap=outerHTML>Edit</button>
            <button class=delete hx-delete=/app/reply/{id} hx-confirm=Sure? hx-target=#row{id} hx-swap=delete>Delete</button></tr>
            """;
}
