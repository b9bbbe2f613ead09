using HtmxTagHelpers.Testing;

namespace Contacts.Tests;

/// <summary>The manual's example for hx-dialog. ClientDialogTests runs such steps.</summary>
public static class DialogExample
{
    public static async Task AddPartAsync(HtmxTestClient client)
    {
        var page = await client.OpenAsync("/Parts");
        await page.ClickAsync("text=Create New");
        await page.FillAsync("dialog.htmx-dialog >> label=Name", "Pin");
        await page.ClickAsync("dialog.htmx-dialog [type=submit]");

        Assert.Null(page.Document.QuerySelector("dialog.htmx-dialog"));
        Assert.Equal("Pin", page.Text("tr:last-child .name"));
    }
}
