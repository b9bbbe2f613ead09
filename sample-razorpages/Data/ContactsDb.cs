using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.EntityFrameworkCore;

namespace Contacts;

public sealed class ContactsDb(DbContextOptions<ContactsDb> options) : DbContext(options)
{
    public DbSet<Contact> Contacts => Set<Contact>();

    public DbSet<Photo> Photos => Set<Photo>();

    public IQueryable<Contact> Newest => Contacts.AsNoTracking().OrderByDescending(contact => contact.Id);

    public static async Task CreateAndSeedAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<ContactsDb>();
        if (await db.Database.EnsureCreatedAsync())
        {
            db.Contacts.AddRange(Enumerable.Range(0, 25).Select(SeedContact));
            await db.SaveChangesAsync();
        }
    }

    public IQueryable<Contact> Search(string? text)
    {
        var pattern = $"%{text?.Trim().Replace(@"\", @"\\").Replace("%", @"\%").Replace("_", @"\_")}%";
        return Newest.Where(contact =>
            EF.Functions.Like(contact.Name, pattern, @"\") || EF.Functions.Like(contact.Email, pattern, @"\")
        );
    }

    /// <summary>Gives the stored contact, or null with the reason in <paramref name="errors"/>.</summary>
    public async Task<Contact?> TryUpdateAsync(int id, Contact edited, ModelStateDictionary errors)
    {
        edited.Id = id;
        if (!errors.IsValid)
        {
            return null;
        }

        var changed = await Contacts
            .Where(contact => contact.Id == id && contact.Version == edited.Version)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(contact => contact.Name, edited.Name)
                    .SetProperty(contact => contact.Email, edited.Email)
                    .SetProperty(contact => contact.District, edited.District)
                    .SetProperty(contact => contact.Version, edited.Version + 1)
            );
        var stored = await Contacts.FindAsync(id);
        if (changed > 0 && stored is not null)
        {
            return stored;
        }

        errors.AddModelError("", WhyNotSaved(stored));
        edited.Version = stored?.Version ?? edited.Version;
        return null;
    }

    public async Task ReplacePhotoAsync(Contact contact, Photo photo)
    {
        Photos.RemoveRange(Photos.Where(old => old.ContactId == contact.Id));
        photo.ContactId = contact.Id;
        contact.PhotoId = Photos.Add(photo).Entity.Id;
        await SaveChangesAsync();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.Entity<Photo>().HasOne<Contact>().WithMany().HasForeignKey(photo => photo.ContactId);

    // Each trade comes once in each district.
    private static Contact SeedContact(int number)
    {
        string[] trades = ["Bakery", "Books", "Cycles", "Florist", "Garage"];
        var trade = trades[(number + (number / 5) + 1) % 5];
        var district = Enum.GetValues<District>()[number % 5];
        return new()
        {
            Name = $"{district} {trade}",
            Email = $"{trade}@{district}.example".ToLowerInvariant(),
            District = district,
        };
    }

    private static string WhyNotSaved(Contact? stored) =>
        stored is null
            ? "Someone else has deleted this contact. Copy what you need, and add it anew."
            : $"Someone else has changed this contact to {stored.Name}, {stored.Email}, {stored.District}. "
                + "Save again to replace that with yours.";
}
