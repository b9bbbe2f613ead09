using HtmxTagHelpers.Testing;

namespace Contacts.Tests;

internal static class Clients
{
    public static HtmxTestClient CreateStrictClient(this ContactsApp app)
    {
        var client = app.CreateHtmxClient();
        client.Strict = true;
        return client;
    }
}
