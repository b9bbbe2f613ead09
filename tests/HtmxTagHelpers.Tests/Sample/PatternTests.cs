using Contacts;
using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

/// <summary>Each pattern, used on the page that shows them all.</summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class PatternTests : SampleTest
{
    [Theory]
    [BothVersions]
    public async Task Each_pattern_stands_beside_its_own_source_and_alone_too(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        using var visitor = Visit();
        foreach (var pattern in Pattern.All)
        {
            Assert.Equal(
                pattern.Files.Select(file =>
                    File.ReadAllText(Repository.PathOf($"sample-razorpages/{file}")).TrimEnd()
                ),
                await tab[$"#{pattern.Name} code"].AllTextContentsAsync()
            );
            Assert.Equal(pattern.Title, (await visitor.Page(pattern.Page)).Title);
        }

        Assert.Equal(
            Directory
                .GetFiles(Repository.PathOf("sample-razorpages/Pages/Patterns"), "*.cshtml")
                .Count(file => Path.GetFileName(file) is not ['_', ..] and not "Index.cshtml"),
            Pattern.All.Count
        );
        Assert.Empty(
            await tab.Eval<string[]>(
                "[...document.querySelectorAll('[id]')].map(e => e.id).filter((id, i, all) => all.indexOf(id) !== i)"
            )
        );
    }

    [Theory]
    [BothVersions]
    public async Task Click_to_edit(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await tab.Click("#card >> text=Edit");
        await tab.HasFocusOn("#card");
        await tab.Press("Tab");
        await tab.HasFocusOn("#name-1");
        await tab["#name-1"].FillAsync("");
        await tab["#email-1"].FillAsync("kept@shop.example");
        await tab.Click("#card >> text=Save");
        await tab.Shows("#card .field-validation-error", "Give a name.");

        await tab.Settle();
        await tab["#name-1"].FillAsync(Markup);
        await tab.Click("#card >> text=Save");
        await tab.Shows("#card b", Markup);
        await tab.Shows("#card small", "kept@shop.example");
    }

    [Theory]
    [BothVersions]
    public async Task Load_more(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        foreach (var count in new[] { 6, 9 })
        {
            await tab.Click("#LoadMore .demo button");
            await tab.Has("#LoadMore .contact", count);
            await tab.Settle();
        }

        Assert.Distinct(await tab["#LoadMore b"].AllTextContentsAsync());
    }

    [Theory]
    [BothVersions]
    public async Task Infinite_scroll(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await tab.Has("#InfiniteScroll .contact", 8);
        foreach (var count in new[] { 16, 24, 25 })
        {
            await tab.Run("document.querySelector('#InfiniteScroll li.note').scrollIntoView({ block: 'center' })");
            await tab.Has("#InfiniteScroll .contact", count);
        }

        await tab.Has("#InfiniteScroll li.note", 0);
    }

    [Theory]
    [BothVersions]
    public async Task Live_search(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await tab["#LiveSearch input"].FillAsync("books@mar");
        await tab.Has("#found li");
        await tab.Shows("#found b", "Market Books");
        await tab["#LiveSearch input"].FillAsync("%");
        await tab.Shows("#found", "No contact matches.");
    }

    [Theory]
    [BothVersions]
    public async Task Inline_validation(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        foreach (
            var (typed, verdict) in new[]
            {
                ("bakery", "That is no email address."),
                ("bakery@market.example", "Market Bakery has that address."),
                ("new@market.example", "That address is free."),
                ("", "Give an email address."),
            }
        )
        {
            await tab["#InlineValidation input"].FillAsync(typed);
            await tab.Shows("#verdict", verdict);
        }
    }

    [Theory]
    [BothVersions]
    public async Task Bulk_update(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await tab.Click("#BulkUpdate button >> nth=0");
        await tab.Shows(".htmx-toast span", "Choose a contact first.");

        await tab["#choices [value='24']"].CheckAsync();
        await tab["#choices [value='22']"].CheckAsync();
        await tab.Click("#BulkUpdate button >> nth=0");
        await tab.Has("#choices .tag", 2);
        await tab["#choices [value='24']"].CheckAsync();
        await tab.Click("#BulkUpdate button >> nth=1");
        await tab.Has("#choices .tag");
        await tab.Has("#choices li:has([value='22']) .tag");
    }

    [Theory]
    [BothVersions]
    public async Task Cascading_selects(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await tab["#CascadingSelects [name=district]"].SelectOptionAsync("Market");
        await tab.Has("#shops option:has-text('Market')", 5);
        await tab.Has("#shops option", 5);
    }

    [Theory]
    [BothVersions]
    public async Task Tabs_by_keyboard(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await tab["#tab-Harbour"].FocusAsync();
        await tab.Press("Tab");
        await tab.Press("Enter");
        await tab.Has("#tabs b:has-text('Hillside')", 3);
        await Expect(tab["#tabs [aria-current=true]"]).ToBeFocusedAsync();
    }

    [Theory]
    [BothVersions]
    public async Task Lazy_load(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await tab.Has("#LazyLoad .tag:text-is('5')", 5);
        await tab.Has("#LazyLoad .note", 0);

        using var visitor = Visit();
        Assert.Equal("Counting…", (await visitor.Page("/Patterns/LazyLoad")).QuerySelector(".demo").TextContent.Trim());
    }

    [Theory]
    [BothVersions]
    public async Task The_progress_bar_stops_polling(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        var polls = 0;
        tab.Page.Request += (_, request) => polls += request.Url.Contains("handler=Poll") ? 1 : 0;
        await tab.Click("#Progress .demo button");
        await tab.Shows("#job", "Done");

        await tab.Settle();
        var atEnd = polls;
        await tab.Settle(1000);
        Assert.InRange(polls, 1, atEnd);
    }

    [Theory]
    [BothVersions]
    public async Task File_upload(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await tab["#FileUpload select"].SelectOptionAsync("23");
        async Task Upload(byte[] bytes, string message, string place = "#uploaded")
        {
            await tab["#FileUpload input[type=file]"]
                .SetInputFilesAsync(
                    bytes is null
                        ? []
                        :
                        [
                            new FilePayload
                            {
                                Name = "a.png",
                                MimeType = "image/png",
                                Buffer = bytes,
                            },
                        ]
                );
            await tab.Click("#FileUpload .primary");
            await Expect(tab[place]).ToContainTextAsync(message);
            await tab.Settle();
        }

        byte[] tooLarge = [.. Png, .. new byte[Photo.MaxBytes]];
        await Upload(tooLarge, "a.png is too large. The limit is 1 MB.", "#FileUpload .htmx-upload-error");
        Assert.Empty(await tab.AccessibilityViolations());
        await Upload(null, "Choose a photo first.");
        await Upload("<svg onload=alert(1)>"u8.ToArray(), "That file is no PNG or JPEG image.");
        await Upload(Png, "Market Cycles");
        await tab.Until("document.querySelector('#uploaded img').naturalWidth === 1 && sent.value === 1");

        // Without the field's limit, the server's holds.
        tab.AllowErrorStatuses();
        await tab.Run("delete document.querySelector('[type=file]').dataset.htmxUploadLimit");
        await Upload(tooLarge, "That is too large to send.", "#errors");
        await Expect(tab["#FileUpload select"]).ToHaveValueAsync("23");
    }

    [Theory]
    [BothVersions]
    public async Task XPath_selectors(HtmxVersion version)
    {
        await using var tab = await Open(version, "/Patterns/XPath");
        await Meanwhile(25, (_, contact) => contact.Name = Markup);
        await tab.Reload();
        await tab.Click(".demo > button");

        await tab.Shows(".demo > p", "Found 3.");
        await tab.Shows(".demo li:first-child b", Markup);
        await tab.Has(".demo li span:not(:empty)", 3);
    }

    [Theory]
    [BothVersions]
    public async Task Kept_state(HtmxVersion version)
    {
        const string Heading = "#near .note:first-child";
        await using var tab = await Open(version, "/Patterns/KeptState");
        await tab.Click(".demo .tabs button:first-child");
        await tab.Shows(Heading, "Only Harbour");
        await tab.Reload();
        await tab.Shows(Heading, "Only Harbour");
        await tab.Has("#near .avatar:not([data-district=Harbour])", 0);

        await tab.Click("#forget");
        await tab.Shows(Heading, "All districts");
    }

    [Theory]
    [BothVersions]
    public async Task Modal_form(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await tab.Click("#ModalForm .demo > button");
        await tab["#modal:modal #name-0"].FillAsync(Markup);
        await tab.Click("#modal .primary");
        await Expect(tab["#email-0[aria-invalid=true]"]).ToBeFocusedAsync();

        await tab["#email-0"].FillAsync("new@shop.example");
        await tab.Press("Enter");
        await tab.Shows(".htmx-toast span", $"{Markup} added");
        await Expect(tab["#modal"]).ToBeHiddenAsync();
    }

    [Theory]
    [BothVersions]
    public async Task Confirmation(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await Meanwhile(24, (_, contact) => contact.Name = "js:alert(1)");
        await tab.Click("#delete-newest");
        await tab.Click(".htmx-confirm >> text=OK");
        await tab.Shows("#newest b", "js:alert(1)");

        await tab.Settle();
        await tab.Click("#delete-newest");
        await tab.Shows(".htmx-confirm p", "js:alert(1) will be deleted.");
        await tab.Click(".htmx-confirm >> text=Cancel");
        await tab.Settle();
        await tab.Shows("#newest b", "js:alert(1)");
    }

    [Theory]
    [BothVersions("Development")]
    [BothVersions("Production")]
    public async Task Error_targets(HtmxVersion version, string environment)
    {
        await using var tab = await Patterns(version, environment);
        tab.AllowErrorStatuses();
        foreach (
            var (button, target, status) in new[]
            {
                ("Not found", "#missing", 404),
                ("Exception", "#failed", 500),
                ("Too many requests", "#errors", 429),
            }
        )
        {
            await tab.Click($"#ErrorTargets button:text-is('{button}')");
            await Expect(tab[$"{target} .htmx-error"]).ToContainTextAsync($"Status {status}");
            await Expect(tab[target]).ToBeInViewportAsync();
        }

        await tab.Has("#failed pre:has-text('fails on purpose')", environment == "Development" ? 1 : 0);
    }

    [Theory]
    [BothVersions]
    public async Task Boosted_navigation(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await tab.Run("window.sameDocument = true");
        await tab.Click("#BoostedNavigation a:text-is('The bakeries')");
        await tab.IsAt("/?q=bakery");
        await tab.Has("#rows tr", 5);
        await tab.Until("window.sameDocument");

        await tab.Back();
        await tab.Has(".pattern .demo", Pattern.All.Count);
    }

    [Theory]
    [BothVersions]
    public async Task An_mvc_controller(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        foreach (var pressed in new[] { "true", "false" })
        {
            await tab.Click("#star-25");
            await Expect(tab["#star-25"]).ToHaveAttributeAsync("aria-pressed", pressed);
            await tab.Settle();
        }
    }

    [Theory]
    [BothVersions]
    public async Task A_minimal_api_endpoint(HtmxVersion version)
    {
        await using var tab = await Patterns(version);
        await tab.Click("#MinimalApi button:text-is('Hillside')");
        await tab.Has("#neighbours b:has-text('Hillside')", 3);
    }

    private async Task<Tab> Patterns(HtmxVersion version, string environment = "Development")
    {
        var tab = await Open(version, "/Patterns", environment);
        tab.Allow("status of 422", "Error Code 422");
        await tab.Has(".pattern .demo", Pattern.All.Count);
        await tab.Settle();
        return tab;
    }
}
