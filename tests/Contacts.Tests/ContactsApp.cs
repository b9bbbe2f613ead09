using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Contacts.Tests;

/// <summary>The sample in memory, with a new database.</summary>
public sealed class ContactsApp : WebApplicationFactory<Contact>
{
    private readonly string _database = Path.Combine(Path.GetTempPath(), $"contacts-{Guid.NewGuid():N}.db");

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        File.Delete(_database);
    }

    protected override void ConfigureWebHost(IWebHostBuilder builder) =>
        builder
            .UseSetting("ConnectionStrings:Contacts", $"Data Source={_database};Pooling=false")
            .ConfigureLogging(logging => logging.ClearProviders())
            .ConfigureServices(services => services.AddDataProtection().UseEphemeralDataProtectionProvider());
}
