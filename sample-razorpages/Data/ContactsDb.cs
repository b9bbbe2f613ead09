using Microsoft.EntityFrameworkCore;

namespace Contacts;

public sealed class ContactsDb(DbContextOptions<ContactsDb> options) : DbContext(options)
{
    public DbSet<Contact> Contacts => Set<Contact>();

    public static async Task CreateAndSeedAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<ContactsDb>();
        if (await db.Database.EnsureCreatedAsync())
        {
            string[] places = ["Harbour", "Hillside", "Market", "Riverside", "Station"];
            string[] trades = ["Bakery", "Books", "Cycles", "Florist", "Garage"];
            db.Contacts.AddRange(trades.SelectMany(_ => places, (trade, place) => new Contact { Name = $"{place} {trade}", Email = $"{trade}@{place}.example".ToLowerInvariant() }));
            await db.SaveChangesAsync();
        }
    }
}
