using System.Net;
using HtmxTagHelpers;
using HtmxTagHelpers.Testing;

namespace Contacts.Tests;

public sealed class ContactListTests(ContactsApp app) : IClassFixture<ContactsApp>
{
    private readonly HtmxTestClient _client = app.CreateStrictClient();

    [Fact]
    public async Task A_new_contact_comes_first_in_the_list()
    {
        var page = await _client.OpenAsync("/");
        await page.ClickAsync("#new");
        await page.FillAsync("#editor >> label=Name", "Corner Shop");
        await page.FillAsync("#editor >> label=Email", "corner@example.com");
        await page.PressAsync("#editor >> label=Email", "Enter");
        await page.DeliverAsync("contacts"); // the list is live

        Assert.Equal("Corner Shop", page.Text("#rows tr:first-child b"));
        Assert.Equal("Corner Shop added", page.Toasts.Single().Text);
        Assert.Null(page.Document.QuerySelector("#editor"));
    }

    [Fact]
    public async Task A_contact_that_another_adds_appears_in_the_list()
    {
        var page = await _client.OpenAsync("/");
        await _client.CallAsync("/New", new { name = "Late Shop", email = "late@example.com" }, HttpMethod.Post);
        await page.DeliverAsync("contacts");

        Assert.Equal("Late Shop", page.Text("#rows tr:first-child b"));
    }

    [Fact]
    public async Task A_contact_needs_a_name()
    {
        var page = await _client.OpenAsync("/");
        await page.ClickAsync("#new");
        var reply = await page.ClickAsync("#editor .primary");

        Assert.Equal(HttpStatusCode.UnprocessableEntity, reply.StatusCode);
        Assert.NotEmpty(page.Text("#editor [data-valmsg-for=Name]"));
        Assert.Equal("Name", page.Focused.GetAttribute("name"));
    }

    [Fact]
    public async Task A_search_has_an_address_to_go_back_from()
    {
        var page = await _client.OpenAsync("/");
        await page.FillAsync("[name=q]", "nobody");

        Assert.Equal("No contact matches.", page.Text("#rows"));
        Assert.Equal("/?q=nobody", page.Url.PathAndQuery);

        await page.BackAsync();
        Assert.Null(page.Document.QuerySelector("#empty"));
    }

    [Fact]
    public async Task Deleting_asks_first()
    {
        var page = await _client.OpenAsync("/");
        var row = page.Find("#rows tr:nth-child(2)");

        page.OnConfirm = question => false;
        Assert.False((await page.ClickAsync($"#{row.Id} .danger")).WasSent);

        page.OnConfirm = question => question.StartsWith("Delete", StringComparison.Ordinal);
        var reply = await page.ClickAsync($"#{row.Id} .danger");
        Assert.Null(page.Document.GetElementById(row.Id));
        Assert.Equal("#count", reply.Updates.Single().Target);
    }

    [Fact]
    public async Task Toasts_are_signed_after_signing_in()
    {
        var page = await _client.OpenAsync("/Account");
        await page.FillAsync("[name=name]", "tester");
        await page.ClickAsync("main .primary");

        var reply = await _client.CallAsync("/Index", new { handler = "Row", id = 1 }, HttpMethod.Delete);
        Assert.Equal("Deleted by tester", reply.Toasts.Single().Text);
    }

    [Fact]
    public async Task A_contact_that_is_gone_cannot_be_starred()
    {
        var reply = await _client.CallAsync("Stars.Set", new { id = 999, starred = true });

        Assert.Equal(new HtmxToast("That contact is gone.", ToastKind.Warning), reply.Toasts.Single());
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/New")]
    [InlineData("/NewDistrict")]
    [InlineData("/About")]
    [InlineData("/Account")]
    public async Task Nothing_is_broken(string url)
    {
        var page = await _client.OpenAsync(url);
        await page.CheckAsync();
    }
}
