namespace HtmxTagHelpers.Tests;

public class ResponseTests
{
    private static readonly Dictionary<string, Action<HtmxResponseHeaders>> Refusals = new()
    {
        ["'javascript:alert(1)' is a script URL"] = h => h.Redirect("javascript:alert(1)"),
        ["Script:x' is a script URL"] = h => h.PushUrl(" Java\tScript:x"),
        ["'js:x' is a script URL"] = h => h.Location("js:x"),
        ["'//other.example' is no path of this site"] = h => h.LocalRedirect("//other.example"),
        ["has a property 'target'"] = h => h.WithTrigger("a", new { target = "x" }),
        ["has a property 'cancelled'"] = h => h.WithTrigger("a", new { cancelled = true }),
        ["the limit is 16384"] = h => h.WithTrigger("a", new string('x', 20_000)),
        ["may not refer to itself"] = h => h.WithTrigger("a", Cycle()),
        ["nested more than 32 levels deep, or refers to itself"] = h =>
            h.Location(new HtmxLocation { Path = "/", Values = Cycle() }),
        ["cannot both push and replace"] = h =>
            h.Location(
                new HtmxLocation
                {
                    Path = "/",
                    Push = true,
                    Replace = "/",
                }
            ),
        ["the limit is 400"] = h => h.Toast(new string('x', 401)),
        ["AddHtmx()"] = h => h.Remove("#a"),
    };

    public static TheoryData<string> Causes => [.. Refusals.Keys];

    [Theory]
    [MemberData(nameof(Causes))]
    public void What_htmx_would_misread_is_refused_and_nothing_else_is_lost(string cause)
    {
        using var services = new ServiceCollection().BuildServiceProvider();
        var response = new DefaultHttpContext { RequestServices = services }.Response;
        response.Htmx().WithTrigger("earlier");

        Assert.Contains(cause, Assert.Throws<HtmxException>(() => response.Htmx(Refusals[cause])).Message);
        Assert.Equal(["HX-Trigger=earlier"], response.Headers.Select(header => $"{header.Key}={header.Value}"));
    }

    [Fact]
    public void What_was_set_can_be_read_back_from_the_one_builder()
    {
        var response = new DefaultHttpContext { Request = { PathBase = "/app" } }.Response;
        response.Htmx(h =>
            h.PushUrl("~/städte")
                .PreventReplace()
                .Retarget("#größ b")
                .Reswap(SwapStyle.OuterHTML)
                .Reselect("#a")
                .WithTrigger("a")
        );
        response.Htmx().Refresh().Redirect("/next").WithTrigger("b", 1, HtmxTriggerTiming.AfterSwap).Toast("hidden");
        var state = response.Htmx().Current;

        Assert.Equal(
            ("/app/st%C3%A4dte", null, "/next", null, false),
            (state.PushUrl, state.ReplaceUrl, state.Redirect, state.Location, state.Refresh)
        );
        Assert.Equal((@"#gr\0000f6\0000df  b", "outerHTML", "#a"), (state.Retarget, state.Reswap, state.Reselect));
        Assert.Equal(["a", "b"], state.Triggers);
    }

    [Theory]
    [BothVersions]
    public async Task Events_from_everywhere_become_one_header(HtmxVersion version)
    {
        using var visitor = Site.On(version)
            .Visit(http =>
            {
                http.Response.Headers["HX-Trigger"] = "before, other";
                http.Response.Htmx().WithTrigger("a").WithTrigger("b", new { Id = 1 }).WithTrigger("b", new { Id = 2 });
                http.Response.Headers["HX-Trigger"] = "{\"overwriting\":1}";
                http.Response.Headers.Append("HX-Trigger", "appended");
                return "";
            });

        Assert.Equal(
            """{"before":{},"other":{},"a":{},"b":{"Id":2},"overwriting":1,"appended":{}}""",
            (await visitor.Get("/reply", Visitor.Htmx))["HX-Trigger"]
        );
    }

    [Fact]
    public async Task Htmx_4_refuses_what_it_cannot_do()
    {
        var site = Site.On(HtmxVersion.V4);
        using var twice = site.Visit(
            Replies.With(h => h.WithTrigger("a").WithTrigger("a", null, HtmxTriggerTiming.AfterSwap))
        );
        using var unset = site.Visit(Replies.With(h => h.Reselect("unset")));

        Assert.Contains("cannot have two timings", await twice.Failure("/reply"));
        Assert.Contains("would empty the target", await unset.Failure("/reply"));
    }

    [Fact]
    public async Task Setting_anything_after_the_start_names_the_cause()
    {
        using var visitor = Site.With().Visit(http => Late(http.Response));
        Assert.Equal(
            4,
            (await visitor.Get("/reply", Visitor.Htmx)).Body.Split("because the response has started").Length - 1
        );

        static async Task<object> Late(HttpResponse response)
        {
            await response.Body.FlushAsync();
            Action[] attempts =
            [
                () => response.Htmx().Refresh(),
                () => response.Htmx().Toast("a"),
                () => response.Htmx().Remove("#a"),
                response.StopPolling,
            ];
            await response.WriteAsync(
                string.Concat(attempts.Select(attempt => Assert.Throws<HtmxException>(attempt).Message))
            );
            return null;
        }
    }

    [Theory]
    [InlineData("/reply")]
    [InlineData("/minimal/reply")]
    [InlineData("/Fragments?handler=Reply")]
    public async Task Results_fall_back_to_plain_http(string url)
    {
        (HtmxResult Result, string Header, string Location)[] results =
        [
            (HtmxResults.Redirect("~/städte"), "HX-Redirect", "/st%C3%A4dte"),
            (HtmxResults.LocalRedirect("/a"), "HX-Redirect", "/a"),
            (
                HtmxResults.Location(
                    new HtmxLocation
                    {
                        Path = "/a",
                        Values = new Dictionary<string, object> { ["n"] = 1.5 },
                    }
                ),
                "HX-Location",
                "/a?n=1.5"
            ),
            (HtmxResults.Refresh(), "HX-Refresh", "/"),
        ];
        foreach (var (result, header, location) in results)
        {
            using var visitor = Site.With().Visit(_ => result);
            var (plain, htmx) = (
                await visitor.Get(url, "Referer: http://other.example/x"),
                await visitor.Get(url, Visitor.Htmx)
            );

            Assert.Equal((303, location, null), (plain.Status, plain["Location"], plain[header]));
            Assert.Equal((200, null), (htmx.Status, htmx["Location"]));
            Assert.NotNull(htmx[header]);
        }
    }

    [Fact]
    public async Task What_would_have_no_effect_is_warned_of()
    {
        await using var site = new Site(["Htmx:Version=V4"]);
        using var visitor = site.Visit(http =>
        {
            http.Response.Htmx().Focus("#a");
            http.Response.StopPolling();
            return http.Request.Query.ContainsKey("redirect") ? Results.Redirect("/") : null;
        });

        await visitor.Get("/reply", Visitor.Htmx, "HX-Script: true");
        Assert.Empty(site.Warnings);
        await visitor.Get("/reply", Visitor.Htmx);
        await visitor.Get("/reply?redirect", Visitor.Htmx, "HX-Script: true");
        Assert.Collection(
            site.Warnings,
            warning => Assert.StartsWith("StopPolling has no effect", warning),
            warning => Assert.StartsWith("The command 'focus' has no effect", warning),
            warning => Assert.StartsWith("htmx will not see HX-Trigger", warning)
        );
    }

    private static Dictionary<string, object> Cycle()
    {
        var cycle = new Dictionary<string, object>();
        cycle["left"] = cycle["right"] = cycle;
        return cycle;
    }
}
