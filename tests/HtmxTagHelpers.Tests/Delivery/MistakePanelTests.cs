namespace HtmxTagHelpers.Tests;

/// <summary>In Development a mistake is named with its true cause, and following the advice mends the page.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class MistakePanelTests
{
    private const string Go = "<button id=go hx-post=/reply hx-target=#out>go</button><p id=out></p>";
    private const string Field =
        "<form hx-swap=outerHTML hx-swap:inherited=outerHTML><button type=button id=go hx-get=/reply hx-target=#out SWAP>go</button><p id=out></p></form>";

    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["an exception"] = new(
            Go,
            _ => throw new InvalidOperationException("No such order."),
            "InvalidOperationException: No such order."
        )
        {
            MendedReply = _ => "done",
        },
        ["a redirect into a part"] = new(Go, _ => Results.Redirect("/Orders"), "HtmxResults.RedirectToPage")
        {
            MendedReply = _ => HtmxResults.Redirect("/Orders"),
        },
        ["a redirect to the same address"] = new(
            Go,
            http => HttpMethods.IsPost(http.Request.Method) ? Results.Redirect("/reply") : "<!doctype html><p>page",
            "has redirected"
        )
        {
            MendedReply = _ => HtmxResults.Refresh(),
        },
        ["an inherited outerHTML"] = new(
            Field.Replace("SWAP", ""),
            _ => "done",
            "by an inherited hx-swap=\"outerHTML\""
        )
        {
            Clicks = 2,
            MendedMarkup = Field.Replace("SWAP", "hx-swap=innerHTML"),
        },
        ["an id twice"] = new(Go + "<p id=out></p>", _ => "done", "Several elements have the id \"out\"")
        {
            MendedMarkup = Go,
        },
        ["an include"] = new(
            "<button id=go hx-post=/reply hx-include='#a, #b'>go</button><input id=a>",
            _ => "done",
            "hx-include \"#b\" matches nothing"
        )
        {
            MendedMarkup = "<button id=go hx-post=/reply hx-include=#a>go</button><input id=a>",
        },
        ["a command"] = new(Go, Replies.With(h => h.Focus("#nmae"), "done"), "Focus(\"#nmae\") finds no element")
        {
            MendedReply = Replies.With(h => h.Focus("#out"), "done"),
        },
    };

    public static TheoryData<HtmxVersion, string> Names
    {
        get
        {
            var names = new TheoryData<HtmxVersion, string>();
            foreach (var name in Cases.Keys)
            {
                names.Add(HtmxVersion.V2, name);
                names.Add(HtmxVersion.V4, name);
            }

            return names;
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task The_panel_names_it_and_is_silent_once_it_is_mended(HtmxVersion version, string name)
    {
        var tried = Cases[name];
        await using (var tab = await Use(version, tried.Markup, tried.Reply, tried.Clicks))
        {
            tab.Allow(
                "Failed to load",
                "Response Status Error",
                "htmx:targetError",
                "found no fitting",
                "returned no matches"
            );
            await Expect(tab[".htmx-mistake"]).ToContainTextAsync(tried.Message);
        }

        await using var mended = await Use(
            version,
            tried.MendedMarkup ?? tried.Markup,
            tried.MendedReply ?? tried.Reply,
            tried.Clicks
        );
        await mended.Request(tried.Clicks);
        await mended.Has(".htmx-mistake", 0);
    }

    [Theory]
    [BothVersions("<form hx-post=/reply hx-confirm=Sure?><button id=go>go</button></form>")]
    [BothVersions("<form hx-post=/reply><button id=go hx-post=/reply hx-confirm=Sure?>go</button></form>")]
    public async Task As_the_analyzer_advises_Cancel_sends_nothing_and_OK_sends_once(HtmxVersion version, string markup)
    {
        await using var tab = await Site.On(version).Lab(html => $"{html.Raw(markup)}");
        await tab.Run("void (answers = [false, true], confirm = () => answers.shift())");
        await tab.Click();
        await tab.HasSent(0);
        await tab.Click();
        await tab.HasSent(1);
    }

    [Fact]
    public void Each_event_that_the_analyzer_offers_is_one_that_its_htmx_fires()
    {
        var pairs = System.Text.RegularExpressions.Regex.Matches(
            File.ReadAllText(Repository.PathOf("src/Common/HtmxEvents.cs")),
            """\("(htmx:\w+)", "(htmx:[\w:]+)"\)"""
        );
        string Source(string version) =>
            File.ReadAllText(Repository.PathOf($"src/HtmxTagHelpers/wwwroot/lib/{version}/htmx.js"));

        Assert.NotEmpty(pairs);
        Assert.All(pairs, pair => Assert.Contains($"\"{pair.Groups[1]}\"", Source("v2")));
        Assert.All(pairs, pair => Assert.Contains($"\"{pair.Groups[2]}\"", Source("v4")));
    }

    private static async Task<Tab> Use(HtmxVersion version, string markup, Func<HttpContext, object> reply, int clicks)
    {
        var tab = await Site.On(version).Lab(html => $"{html.Raw(markup)}", reply);
        for (var click = 0; click < clicks; click++)
        {
            await tab.Click();
            await tab.Settle();
        }

        return tab;
    }

    private sealed record Case(string Markup, Func<HttpContext, object> Reply, string Message)
    {
        public int Clicks { get; init; } = 1;

        public string MendedMarkup { get; init; }

        public Func<HttpContext, object> MendedReply { get; init; }
    }
}
