using Contacts;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace HtmxTagHelpers.Tests;

/// <summary>
/// Gives each test the sample with a new database. It runs under a strict content security policy, and a tab fails on
/// any violation or console error. A test also fails if Development has logged a mistake in the wiring.
/// </summary>
public abstract class SampleTest : IDisposable
{
    protected const string Markup = "<img src=x onerror=alert(1)> \"O'Neil\" & Co";

    protected static readonly byte[] Png = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M/wHwAEBgIApD5fRAAAAABJRU5ErkJggg=="
    );

    private readonly DirectoryInfo _data = Directory.CreateTempSubdirectory();
    private Host<Contact> _sample;

    protected string DatabaseFile => Path.Combine(_data.FullName, "contacts.db");

    private string Database => $"Data Source={DatabaseFile}";

    public void Dispose()
    {
        _sample?.Dispose();
        using var connection = new SqliteConnection(Database);
        SqliteConnection.ClearPool(connection);
        _data.Delete(recursive: true);
        GC.SuppressFinalize(this);
        Assert.DoesNotMatch(
            "has no handler|Nothing has bound|has no URL|is empty",
            string.Concat(_sample?.Warnings ?? [])
        );
    }

    protected async Task<Tab> Open(HtmxVersion version, string path = "/", string environment = "Development")
    {
        _sample ??= new([
            $"Htmx:Version={version}",
            $"environment={environment}",
            $"ConnectionStrings:Contacts={Database}",
        ]);
        using var visitor = Visit();
        Assert.Equal("default-src 'self'", (await visitor.Get(path))["Content-Security-Policy"]);
        var tab = await Tab.Open(new(_sample.Address, path));

        // A live page begins with a refresh, which would show a change of Meanwhile or undo a step of the test.
        if (await tab["[data-htmx-topics]"].CountAsync() > 0)
        {
            await tab.Until("performance.getEntriesByName(location.href, 'resource').length");
            await tab.Settle();
        }

        return tab;
    }

    protected Visitor Visit() => new(_sample.Address);

    /// <summary>The names in the database, the newest first.</summary>
    protected async Task<string[]> StoredNames()
    {
        await using var scope = _sample.Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<ContactsDb>();
        return await db.Newest.Select(contact => contact.Name).ToArrayAsync();
    }

    /// <summary>Changes the data as another user would.</summary>
    protected async Task Meanwhile(int id, Action<ContactsDb, Contact> change)
    {
        await using var scope = _sample.Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<ContactsDb>();
        var contact = await db.Contacts.FindAsync(id);
        contact.Version++;
        change(db, contact);
        await db.SaveChangesAsync();
    }
}
