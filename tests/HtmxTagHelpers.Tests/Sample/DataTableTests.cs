using System.Text;
using Contacts;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public sealed class DataTableTests : SampleTest
{
    private const string Table = "/Patterns/DataTable";
    private const string FirstName = ".data tbody tr:first-child td:first-child";

    [Theory]
    [BothVersions]
    public async Task Sorting_paging_filtering_and_deleting_keep_each_others_state(HtmxVersion version)
    {
        await using var tab = await Open(version, Table);
        await Step(tab, "#by-Name", "?sort=Name&desc=true", "Station Garage");
        await Step(tab, "#next", "?p=2&sort=Name&desc=true", "Station Bakery");

        await tab["#filter-q"].FillAsync("books");
        await Step(tab, "#filter", "?sort=Name&desc=true&q=books", "Station Books");
        await tab["#filter-q"].FillAsync("h");
        await Step(tab, "#filter", "?sort=Name&desc=true&q=h", "Hillside Garage");
        await Step(tab, "#next", "?p=2&sort=Name&desc=true&q=h", "Hillside Bakery");
        await tab.Click("[aria-label='Delete Hillside Bakery']");
        await Step(tab, ".htmx-confirm [value=yes]", "?p=2&sort=Name&desc=true&q=h", "Harbour Garage");
        await Step(tab, "#next", "?p=3&sort=Name&desc=true&q=h", "Harbour Bakery");

        await tab.Reload();
        await tab.Shows(FirstName, "Harbour Bakery");
        await tab.Back();
        await tab.Shows(".pager .note", "Page 2 of 3, 9 found");
        await Expect(tab["#filter-q"]).ToHaveValueAsync("h");
        await Step(tab, "#by-District", "?sort=District&q=h", "Harbour Books");
    }

    [Theory]
    [BothVersions]
    public async Task An_emptied_field_and_an_unticked_box_leave_the_address(HtmxVersion version)
    {
        await using var tab = await Open(version, $"{Table}?q=books&starred=true&sort=District");
        await tab.Shows(".pager .note", "Page 1 of 1, 0 found");

        await tab["#filter-q"].FillAsync("");
        await tab["#filter-starred"].UncheckAsync();
        await Step(tab, "#filter", "?sort=District", "Harbour Books");
    }

    [Theory]
    [BothVersions]
    public async Task The_download_has_all_that_was_found_and_the_page_stays(HtmxVersion version)
    {
        await using var tab = await Open(version, $"{Table}?q=%40harbour&p=2");
        await Meanwhile(1, (_, contact) => contact.Name = "=1+1");

        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Click("#csv"));
        var lines = await File.ReadAllLinesAsync(await download.PathAsync());

        Assert.Equal("contacts.csv", download.SuggestedFilename);
        Assert.Equal(6, lines.Length);
        Assert.Equal("\"'=1+1\",\"books@harbour.example\",\"Harbour\"", lines[1]);
        await tab.Shows(FirstName, "Harbour Garage");
        await tab.IsAt($"{Table}?q=%40harbour&p=2");
    }

    [Theory]
    [InlineData("+1", "'+1")]
    [InlineData("-1+2", "'-1+2")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("\t=1", "'\t=1")]
    [InlineData("＝1", "'＝1")]
    [InlineData("Café \"A-1\",=2", "Café \"\"A-1\"\",=2")]
    public void A_cell_stays_text(string name, string cell)
    {
        var harbour = new District { Name = "Harbour" };
        Assert.EndsWith(
            $"\r\n\"{cell}\",\"\",\"Harbour\"\r\n",
            Encoding.UTF8.GetString(Csv.Of([new() { Name = name, District = harbour }]))
        );
    }

    private static async Task Step(Tab tab, string click, string query, string firstName)
    {
        await tab.Click(click);
        await tab.Shows(FirstName, firstName);
        await tab.Has(".htmx-request, .htmx-settling", 0);
        Assert.Equal(Table + query, await tab.Eval<string>("location.pathname + location.search"));
    }
}
