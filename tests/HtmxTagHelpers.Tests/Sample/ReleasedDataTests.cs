using Contacts;
using Microsoft.EntityFrameworkCore;

namespace HtmxTagHelpers.Tests;

/// <summary>
/// Stored data keeps opening. In the sample of commit 10fce9b, the user ann added a contact, starred it, gave it a photo
/// and chose a district to remember. That wrote the database and the state here, so never change either.
/// </summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class ReleasedDataTests : SampleTest
{
    private const string State = """{"user":"be33360890d41ba3e742364f","entries":[["near","near=Hillside"]]}""";

    public ReleasedDataTests() =>
        File.Copy(Repository.PathOf("tests/HtmxTagHelpers.Tests/Sample/contacts-1.1.0.sqlite"), DatabaseFile);

    [Theory]
    [BothVersions]
    public async Task The_database_of_1_1_0_is_read_whole_and_written(HtmxVersion version)
    {
        await using var tab = await Open(version);
        await Expect(tab["#count"]).ToContainTextAsync("26");
        await tab.Shows("#contact-26 b", "Café Über");
        await tab.Has("#star-26[aria-pressed=true]");
        await tab.Until("document.querySelector('#contact-26 img').naturalWidth === 8");

        await tab.Click("#edit-26");
        await tab.HasFocusOn("#name-26");
        await tab.Fill("#contact-26 [name=Name]", "Café Unter");
        await tab.Press("Enter");
        await tab.Shows("#contact-26 b", "Café Unter");
    }

    [Fact]
    public async Task The_database_of_1_1_0_is_upgraded_once_and_then_knows_a_repeated_add()
    {
        var formId = Guid.NewGuid();
        async Task StartAndAdd()
        {
            await using var services = new ServiceCollection()
                .AddDbContext<ContactsDb>(db => db.UseSqlite($"Data Source={DatabaseFile}"))
                .BuildServiceProvider();
            await ContactsDb.CreateAndSeedAsync(services);
            await using var scope = services.CreateAsyncScope();
            var db = scope.ServiceProvider.GetRequiredService<ContactsDb>();
            var district = await db.AddOnceAsync(new District { Name = "Old Town" });
            await db.AddOnceAsync(
                new Contact
                {
                    Name = "Corner Shop",
                    DistrictId = district.Id,
                    FormId = formId,
                }
            );
            Assert.Equal(["Harbour", "Hillside", "Market", "Riverside", "Station", "Old Town"], db.DistrictNames);
            Assert.Equal("Corner Shop", db.In("old town").Single().Name);

            // The name of each seeded contact begins with its district.
            Assert.All(db.Newest.Where(one => one.Id <= 25), one => Assert.StartsWith($"{one.District} ", one.Name));
            Assert.Equal((27, 1), (await db.Contacts.CountAsync(), await db.Photos.CountAsync()));
        }

        // Several servers may start on one file, and each may get a try of the same form.
        await Task.WhenAll(Task.Run(StartAndAdd), Task.Run(StartAndAdd), Task.Run(StartAndAdd));
    }

    [Theory]
    [BothVersions]
    public async Task The_state_of_1_1_0_is_sent_for_its_user_alone(HtmxVersion version)
    {
        await using var tab = await Open(version, "/Account");
        await tab.Run($"localStorage.setItem('htmx-state:1:/', '{State}')");
        await tab.Go("/Patterns/KeptState");
        await tab.Settle();
        await tab.Shows("#near .note", "All districts");

        await tab.Go("/Account");
        await tab.Fill("[name=name]", "ann");
        await tab.Press("Enter");
        await tab.IsAt("/");
        await tab.Go("/Patterns/KeptState");
        await tab.Shows("#near .note", "Only Hillside");
    }
}
