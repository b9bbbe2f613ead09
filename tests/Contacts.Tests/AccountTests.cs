using System.Net;

namespace Contacts.Tests;

public sealed class AccountTests(ContactsApp app) : IClassFixture<ContactsApp>
{
    [Fact]
    public async Task A_visitor_who_asks_for_the_details_is_sent_to_sign_in()
    {
        using var client = app.CreateClient(new() { AllowAutoRedirect = false });

        using var page = await client.GetAsync("/Account");
        using var details = await client.GetAsync("/Account?handler=Details");

        Assert.Equal(HttpStatusCode.OK, page.StatusCode);
        Assert.Equal(HttpStatusCode.Redirect, details.StatusCode);
        Assert.Equal("/Account", details.Headers.Location?.AbsolutePath);
    }
}
