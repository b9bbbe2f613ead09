namespace HtmxTagHelpers.Tests;

public class StateMistakeTests
{
    private static readonly string Large = new('x', 1900);

    [Theory]
    [InlineData("")]
    [InlineData("a b")]
    [InlineData("a,b")]
    [InlineData("a[0]")]
    [InlineData("größe")]
    [InlineData("a123456789b123456789c123456789d123456789e123456789f123456789g1234")]
    public async Task A_key_is_a_short_name(string key)
    {
        using var visitor = Site.With()
            .Visit(Replies.With(h => h.SetState(key, 1)), html => $"<b {html.Hx().IncludeState(key)}></b>");

        Assert.Contains($"'{key}' is no state key", await visitor.Failure("/reply"));
        Assert.Contains($"'{key}' is no state key", await visitor.Failure("/Lab"));
    }

    [Fact]
    public async Task A_views_mistake_names_its_place()
    {
        using var visitor = Site.With().Visit();

        Assert.Matches(@"KeptState.cshtml.*'a\[0\]' is no state key", await visitor.Failure("/KeptState/key"));
    }

    [Fact]
    public async Task A_route_value_takes_the_place_of_its_key()
    {
        using var visitor = Site.With().Visit();

        var element = (await visitor.Page("/KeptState")).GetElementById("routed");
        Assert.Equal("price", element.GetAttribute("data-htmx-state"));
    }

    [Fact]
    public async Task A_value_has_a_limit()
    {
        using var fits = Site.With().Visit(Replies.With(h => h.SetState("a", new string('x', 1998)).Redirect("/")));
        using var tooLarge = Site.With().Visit(Replies.With(h => h.SetState("a", new string('x', 1999))));

        Assert.Contains("htmx-toasts=", (await fits.Get("/reply", Visitor.Htmx))["Set-Cookie"]);
        Assert.Contains("'a' takes 2001 bytes in a URL, and the limit is 2000", await tooLarge.Failure("/reply"));
    }

    [Theory]
    [InlineData(10, false, "a response holds 16384 bytes of state")]
    [InlineData(2, true, "4000 bytes can wait for the next page")]
    public async Task So_has_all_that_one_response_sets(int count, bool redirects, string limit)
    {
        using var visitor = Site.With()
            .Visit(http =>
            {
                Enumerable
                    .Range(0, count)
                    .ToList()
                    .ForEach(number => http.Response.Htmx().SetState($"k{number}", Large));
                return redirects ? HtmxResults.Redirect("/") : "done";
            });

        Assert.Matches($"There is too much state: .*{limit}", await visitor.Failure("/reply", Visitor.Htmx));
    }

    [Fact]
    public async Task A_handler_that_fails_sets_nothing()
    {
        using var visitor = Site.With()
            .Visit(http =>
            {
                http.Response.Htmx().SetState("a", "half-done");
                throw new FormatException();
            });

        var answer = await visitor.Get("/reply", Visitor.Htmx);
        Assert.Equal(500, answer.Status);
        Assert.DoesNotContain("half-done", string.Concat(answer.Headers.Values));
    }

    [Fact]
    public void A_unit_test_sees_the_last_change_of_each_key()
    {
        var http = new DefaultHttpContext { Request = { Headers = { ["HX-Request"] = "true" } } };
        var state = http.Response.Htmx().SetState("a", 1).SetState("b", 1).SetState("A", null).Current;

        Assert.Equal(["SetState b", "RemoveState A"], state.Commands.Select(sent => $"{sent.Name} {sent.Argument}"));
        Assert.Empty(state.Toasts);
    }
}
