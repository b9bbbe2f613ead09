using System.Text.Json;
using static HtmxTagHelpers.Tests.StateLab;

namespace HtmxTagHelpers.Tests;

/// <summary>What lies in users' browsers outlives our releases, and other code can write there too.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class StoredStateTests
{
    private const string Name = "htmx-state:1:/";

    /// <summary>As release 1.1.0 stores it for the user ann. Browsers hold this, so never change it.</summary>
    private const string Format1 = """
        {"user":"be33360890d41ba3e742364f","entries":[["a","A.Text=%C3%BC%20%26&A.Price=1.5"],["b","b=1&b=2"]]}
        """;

    private static readonly int[] Numbers = [1, 2];

    [Theory]
    [BothVersions("sessionStorage")]
    [BothVersions("localStorage")]
    public async Task Format_1_is_read(HtmxVersion version, string storage)
    {
        await using var tab = await Open(Site.On(version));
        await tab.Ask("/reply/in?name=ann");
        await Store(tab, storage, Name, Format1);
        await tab.Reload();
        await tab.Click();

        var fields = (await tab.Request(2)).Fields.Select(field => $"{field.Key}={field.Value}");
        Assert.Equal(["A.Text=ü &", "A.Price=1.5", "b=1,2"], fields);
    }

    [Fact]
    public async Task Format_1_is_written_and_documented()
    {
        var set = Replies.With(h => h.SetState("A", new { Text = "ü &", Price = 1.5m }).SetState("b", Numbers), "");
        await using var tab = await Site.On(HtmxVersion.V2)
            .Lab(Markup, http => http.Request.Path == "/reply/set" ? set(http) : Echo(http));
        await tab.Ask("/reply/in?name=ann");
        await tab.Ask("/reply/set");

        await tab.Until($"sessionStorage.getItem('{Name}')");
        Assert.Equal(Format1, await tab.Eval<string>($"sessionStorage.getItem('{Name}')"));
        Assert.Contains(Format1, await File.ReadAllTextAsync(Repository.PathOf("docs/state.md")));
    }

    [Theory]
    [BothVersions]
    public async Task A_damaged_or_foreign_value_is_passed_over_and_replaced(HtmxVersion version)
    {
        const string Start = """{"user":"anonymous","entries":""";
        string[] unreadable =
        [
            "",
            "null",
            "7",
            "[]",
            "not JSON",
            Start,
            Start + "null}",
            Start + """{"a":"a=1"}}""",
            Start + """[null,7,["a"],["a",7],["a","a=1","more"],"ab"]}""",
            Start + """[["a","handler=Delete&__RequestVerificationToken=x&ab=1"]]}""",
            Start + $$"""[["a","a={{new string('x', 3000)}}"]]}""",
            """{"user":"somebody","entries":[["a","a=1"]]}""",
            """{"entries":[["a","a=1"]]}""",
        ];
        await using var tab = await Open(Site.On(version));
        foreach (var value in unreadable)
        {
            await Store(tab, "sessionStorage", Name, value);
            await Store(tab, "localStorage", Name, value);
            await tab.Sends("");
            await tab.Ask("/reply/persistent?b=new");
            await tab.Sends("b=new");
        }

        await Store(tab, "localStorage", Name, Start + """[7,["b","b=sound"]]}""");
        await tab.Sends("b=sound");
    }

    [Fact]
    public async Task Another_format_and_the_apps_own_items_are_left_alone()
    {
        const string Later = """{"user":"anonymous","entries":[["a","a=later"]]}""";
        await using var tab = await Open(Site.On(HtmxVersion.V2));
        await Store(tab, "localStorage", "htmx-state:2:/", Later);
        await Store(tab, "localStorage", "a", "the app's");
        await tab.Sends("");
        await tab.Ask("/reply/persistent?a=1");
        await tab.Ask("/reply/remove?a");
        await tab.Sends("");

        Assert.Equal(
            [Later, "the app's"],
            await tab.Eval<string[]>("[localStorage['htmx-state:2:/'], localStorage.a]")
        );
    }

    [Theory]
    [BothVersions]
    public async Task Blocked_storage_and_cookies_break_no_request(HtmxVersion version)
    {
        await using var tab = await Open(Site.On(version));
        await tab.Page.AddInitScriptAsync(
            """
            const refuse = () => { throw new DOMException('Access is denied', 'SecurityError'); };
            for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get: refuse });
            Object.defineProperty(document, 'cookie', { get: refuse, set: refuse });
            """
        );
        await tab.Reload();
        await tab.Sends("");
        await tab.Ask("/reply/tab?a=1");
        await tab.Ask("/reply/persistent?b=2");
        await tab.Sends("a=1&b=2");

        await tab.Reload();
        await tab.Sends("");
    }

    [Theory]
    [BothVersions]
    public async Task Full_storage_keeps_the_value_for_the_page_and_never_the_old_one(HtmxVersion version)
    {
        var longer = new string('x', 200);
        await using var tab = await Open(Site.On(version));
        await tab.Ask("/reply/persistent?a=old&b=other");
        await tab.Sends("a=old&b=other");
        await tab.Run(
            """
            for (let size = 1 << 22, count = 0; size >= 1; ) {
              try { localStorage.setItem(count++, 'x'.repeat(size)); } catch { size >>= 1; }
            }
            """
        );
        await tab.Ask($"/reply/persistent?a={longer}");
        await tab.Sends($"a={longer}&b=other");

        await tab.Reload();
        await tab.Sends("b=other");
    }

    [Fact]
    public async Task Past_50_keys_the_oldest_goes_with_an_error()
    {
        await using var tab = await Open(Site.On(HtmxVersion.V2));
        await tab.Ask(
            $"/reply/tab?a=1&b=2&{string.Join('&', Enumerable.Range(0, 48).Select(number => $"k{number}=x"))}"
        );
        await tab.Sends("a=1&b=2");
        await tab.Ask("/reply/tab?last=x");

        await tab.Logs("the state 'a' was dropped for 'last', because 50 keys are kept");
        await tab.Sends("b=2");
    }

    private static Task Store(Tab tab, string storage, string name, string value) =>
        tab.Run($"{storage}.setItem('{name}', {JsonSerializer.Serialize(value)})");
}
