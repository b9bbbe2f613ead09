using HtmxTagHelpers.CrudSite;

namespace HtmxTagHelpers.Tests;

/// <summary>The page Board with a test's own markup, which other users' changes reach by a publish or a poll.</summary>
internal sealed class Board(HtmxVersion version, bool safeguards = true)
{
    private readonly Crud _app = new(version, safeguards, "Live=true", Safeguarded.Morph(version).Setting);

    public Store Store => _app.Store;

    public static string Poll(string swap) => $"hx-get=/Board hx-trigger=htmx-publish hx-select=#list hx-swap={swap}";

    /// <summary>Saves Mine as the fourth part, and reads the rows at once, since a later refresh could put them right.</summary>
    public static async Task SavesAndShows(Tab tab, params string[] rows)
    {
        await Crud.Add(tab, "Mine");
        await tab.Shows("h1", "4 parts");

        Assert.Equal(rows, (await tab["#list li"].AllTextContentsAsync()).Select(text => text.Trim()));
    }

    public string Rows(Func<Part, string> row = null) =>
        string.Concat(Store.Parts.Select(row ?? (part => $"<li>{part.Name}</li>")));

    /// <param name="markup">Is given the attributes of a subscriber.</param>
    public async Task<Tab> Open(Func<string, string> markup)
    {
        Store.OnBoard = html => markup(LiveSites.Text(html.Hx().Subscribe(_app.Id)));
        var tab = await _app.Open("/Board");

        // A subscriber begins with a refresh, which must not fall into the test's steps.
        await tab.Until(
            "!document.querySelector('[data-htmx-topics]') || performance.getEntriesByName(location.href, 'resource').length"
        );
        await tab.Settle();
        return tab;
    }

    /// <summary>Someone else adds the part Theirs, and #list follows by its poll or its subscription.</summary>
    public async Task AddTheirs(Tab tab)
    {
        Store.Add(new() { Name = "Theirs" });
        await (
            await tab["#list[hx-get]"].CountAsync() > 0
                ? tab.Publish("#list")
                : _app.Host.Services.GetRequiredService<IHtmxPublisher>().PublishAsync(_app.Id)
        );
        await tab.Has("#list li:has-text('Theirs')");
        await tab.Settle();
    }
}
