using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Contacts;

public sealed class ContactsDb : DbContext
{
    public ContactsDb(DbContextOptions<ContactsDb> options)
        : base(options) => ((SqliteConnection)Database.GetDbConnection()).CreateFunction<string, string>("fold", Fold);

    public DbSet<Contact> Contacts => Set<Contact>();

    public DbSet<District> Districts => Set<District>();

    public DbSet<Photo> Photos => Set<Photo>();

    public IQueryable<Contact> Newest => Contacts.AsNoTracking().OrderByDescending(contact => contact.Id);

    public IQueryable<string> DistrictNames => Districts.OrderBy(one => one.Id).Select(one => one.Name);

    public static async Task CreateAndSeedAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<ContactsDb>();
        var isNew = await db.Database.EnsureCreatedAsync();
        await db.AddDistrictsAsync();
        if (isNew)
        {
            var districts = await db.DistrictNames.ToListAsync();
            db.Contacts.AddRange(Enumerable.Range(0, 25).Select(number => SeedContact(number, districts)));
            await db.SaveChangesAsync();
        }

        await db.AddFormIdsAsync();
    }

    /// <summary>Makes "émile " equal to "Émile", also in a query. SQLite itself knows the case of A to Z only.</summary>
    [DbFunction("fold", IsBuiltIn = true)]
    public static string Fold(string text) =>
        text.Trim().ToLowerInvariant().Replace("ß", "ss").Replace('İ', 'i').Replace('ı', 'i').ToUpperInvariant();

    public IQueryable<Contact> Search(string? text)
    {
        var wanted = Fold(text ?? "");
        return wanted == ""
            ? Newest
            : Newest.Where(contact => Fold(contact.Name).Contains(wanted) || Fold(contact.Email).Contains(wanted));
    }

    /// <summary>An address names a district by its name or its id.</summary>
    public IQueryable<Contact> In(string? district) =>
        int.TryParse(district, out var id)
            ? Newest.Where(contact => contact.DistrictId == id)
            : Newest.Where(contact => Fold(contact.District.Name) == Fold(district ?? ""));

    /// <summary>Gives the stored district, which is the earlier one if that name is taken.</summary>
    public async Task<District> AddOnceAsync(District district)
    {
        await using var transaction = await Database.BeginTransactionAsync();
        var stored = await Districts.FirstOrDefaultAsync(other => Fold(other.Name) == Fold(district.Name))
            ?? Districts.Add(new() { Name = district.Name.Trim() }).Entity;
        await SaveChangesAsync();
        await transaction.CommitAsync();
        return stored;
    }

    /// <summary>
    /// Gives the stored contact. A user whose answer was lost sends the form again, perhaps with a typo mended. That
    /// corrects what the form has added, unless someone has edited it since.
    /// </summary>
    public async Task<Contact> AddOnceAsync(Contact contact) => (await AddOnceAsync([contact]))[0];

    public async Task<List<Contact>> AddOnceAsync(List<Contact> contacts)
    {
        // SQLite runs one transaction at a time, so a retry that overtakes the first try adds nothing either.
        await using var transaction = await Database.BeginTransactionAsync();
        List<Contact> stored = [];
        foreach (var contact in contacts)
        {
            contact.FirstFormId = contact.FormId ??= Guid.NewGuid();
            var earlier = await Contacts.SingleOrDefaultAsync(other => other.FirstFormId == contact.FormId);
            if (earlier is not null && earlier.FormId == contact.FormId)
            {
                (earlier.Name, earlier.Email, earlier.DistrictId) = (contact.Name, contact.Email, contact.DistrictId);
                earlier.Version++;
            }

            stored.Add(earlier ?? Contacts.Add(contact).Entity);
            await SaveChangesAsync();
        }

        await transaction.CommitAsync();
        return stored;
    }

    /// <summary>Gives the stored contact, or null with the reason in <paramref name="errors"/>.</summary>
    public async Task<Contact?> TryUpdateAsync(int id, Contact edited, ModelStateDictionary errors)
    {
        edited.Id = id;
        if (!errors.IsValid)
        {
            return null;
        }

        // After a lost answer the form's version is behind, but only by its own save.
        edited.FormId ??= Guid.NewGuid();
        var version = edited.TheirVersion ?? edited.Version;
        var changed = await Contacts
            .Where(contact => contact.Id == id && (contact.Version == version || contact.FormId == edited.FormId))
            .ExecuteUpdateAsync(set =>
                set.SetProperty(contact => contact.Name, edited.Name)
                    .SetProperty(contact => contact.Email, edited.Email)
                    .SetProperty(contact => contact.DistrictId, edited.DistrictId)
                    .SetProperty(contact => contact.FormId, edited.FormId)
                    .SetProperty(contact => contact.Version, contact => contact.Version + 1)
            );
        var stored = await Contacts.FindAsync(id);
        if (changed > 0 && stored is not null)
        {
            return stored;
        }

        errors.AddModelError("", WhyNotSaved(stored));
        edited.TheirVersion = stored?.Version;
        return null;
    }

    public async Task ReplacePhotoAsync(Contact contact, Photo photo)
    {
        Photos.RemoveRange(Photos.Where(old => old.ContactId == contact.Id));
        photo.ContactId = contact.Id;
        contact.PhotoId = Photos.Add(photo).Entity.Id;
        await SaveChangesAsync();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Contact>().HasIndex(contact => contact.FirstFormId).IsUnique();
        modelBuilder.Entity<Contact>().Navigation(contact => contact.District).AutoInclude();
        modelBuilder.Entity<Photo>().HasOne<Contact>().WithMany().HasForeignKey(photo => photo.ContactId);
    }

    // Each trade comes once in each district.
    private static Contact SeedContact(int number, List<string> districts)
    {
        string[] trades = ["Bakery", "Books", "Cycles", "Florist", "Garage"];
        var trade = trades[(number + (number / 5) + 1) % 5];
        var district = districts[number % 5];
        return new()
        {
            Name = $"{district} {trade}",
            Email = $"{trade}@{district}.example".ToLowerInvariant(),
            DistrictId = number % 5,
        };
    }

    private static string WhyNotSaved(Contact? stored) =>
        stored is null
            ? "Someone else has deleted this contact. Copy what you need, and add it anew."
            : $"Someone else has changed this contact to {stored.Name}, {stored.Email}, {stored.District}.";

    /// <summary>A file of 1.2.0 or earlier lacks the table, and its contacts hold these five numbers.</summary>
    private Task<int> AddDistrictsAsync() =>
        Database.ExecuteSqlRawAsync(
            """
            CREATE TABLE IF NOT EXISTS Districts (Id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, Name TEXT NOT NULL);
            INSERT OR IGNORE INTO Districts (Id, Name)
            VALUES (0, 'Harbour'), (1, 'Hillside'), (2, 'Market'), (3, 'Riverside'), (4, 'Station');
            """
        );

    /// <summary>A file of 1.2.0 or earlier lacks them. An app with more such steps would use EF Core's migrations.</summary>
    private async Task AddFormIdsAsync()
    {
        await using var transaction = await Database.BeginTransactionAsync();
        var columns = await Database.SqlQuery<string>($"SELECT name FROM pragma_table_info('Contacts')").ToListAsync();
        if (!columns.Contains("FormId"))
        {
            await Database.ExecuteSqlRawAsync(
                """
                ALTER TABLE Contacts ADD FormId TEXT;
                ALTER TABLE Contacts ADD FirstFormId TEXT;
                CREATE UNIQUE INDEX IX_Contacts_FirstFormId ON Contacts (FirstFormId);
                """
            );
        }

        await transaction.CommitAsync();
    }
}
