using Contacts;
using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public sealed class PublishingTests : SampleTest
{
    [Theory]
    [BothVersions]
    public async Task An_open_list_follows_a_star_and_each_pattern_that_writes(HtmxVersion version)
    {
        await using var reader = await Open(version);
        await SlowLine.For(reader);
        await using var writer = await Open(version, "/Patterns");
        await writer.Has(".pattern .demo", Pattern.All.Count);

        await writer.Click("#star-25");
        await reader.Has("#star-25[aria-pressed=true]");

        await writer.Click("#choices [value='24']");
        await writer.Click("#BulkUpdate button:text-is('Star')");
        await reader.Has("#star-24[aria-pressed=true]");

        await writer["#FileUpload [type=file]"]
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "a.png",
                    MimeType = "image/png",
                    Buffer = Png,
                }
            );
        await writer.Click("#FileUpload .primary");
        await reader.Has("#contact-25 img");

        await writer.Click("#delete-newest");
        await writer.Click(".htmx-confirm [value=yes]");
        await reader.Shows("#count", "24 in all");

        await writer.Click(".data tbody tr:first-child .danger");
        await writer.Click(".htmx-confirm [value=yes]");
        await reader.Shows("#count", "23 in all");

        await writer.Fill("#Shops_0__Name", "Child");
        await writer.Fill("#Shops_0__Email", "child@shop.example");
        await writer.Press("Enter");
        await reader.Shows("#rows tr:first-child b", "Child");

        await writer.Click("#ModalForm .demo > button");
        await writer.Fill("#name-0", "Modal");
        await writer.Fill("#email-0", "modal@shop.example");
        await writer.Press("Enter");
        await reader.Shows("#rows tr:first-child b", "Modal");

        // The card is the oldest contact, which this address reaches.
        await reader.Run("history.replaceState(null, '', '/?oldest=1')");
        await writer.Click("#card button");
        await writer.Fill("#name-1", "Card");
        await writer.Press("Enter");
        await reader.Shows("#contact-1 b", "Card");
    }

    [Theory]
    [BothVersions]
    public async Task An_edit_in_the_tenth_row_holds_back_only_itself_and_says_so(HtmxVersion version)
    {
        await using var editor = await Open(version);
        await using var adder = await Open(version);
        await editor.Click("#edit-16");
        await editor.HasFocusOn("#name-16");
        await editor.Fill("#name-16", "Half a na");
        var note = editor["#contact-16 >> text=This row is not updated"];
        await Expect(note).ToBeHiddenAsync();
        await SlowLine.For(editor);

        await adder.Click("#new");
        await adder.Fill("#name-0", "Corner Shop");
        await adder.Fill("#email-0", "shop@corner.example");
        await adder.Press("Enter");

        await editor.Shows("#rows tr:first-child b", "Corner Shop");
        await editor.Has("[data-htmx-stale]");
        await Expect(note).ToBeVisibleAsync();
        await editor.HasFocusOn("#name-16");

        // The new contact has pushed the edited one into the next ten.
        await editor.Click("text=Load more");
        await editor.Has("#contact-15");
        await editor.Has("#contact-16");
        await Expect(editor["#name-16"]).ToHaveValueAsync("Half a na");

        await editor.Click("#contact-16 .primary");
        await editor.Shows("#contact-16 b", "Half a na");
        await editor.Has("[data-htmx-stale]", 0);
    }
}
