using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Moq;

namespace HtmxTagHelpers.Tests;

public class UpdateTests
{
    private static string[] Updates(Answer answer) =>
        [
            .. answer
                .Document.QuerySelectorAll("hx-partial")
                .Select(update => $"{update.GetAttribute("hx-target")} {update.TextContent}"),
        ];

    [Theory]
    [InlineData("/reply")]
    [InlineData("/minimal/reply")]
    [InlineData("/Fragments?handler=Reply")]
    public async Task Updates_follow_a_partial_in_order_from_any_endpoint(string url)
    {
        using var visitor = Site.With()
            .Visit(
                Replies.With(
                    h =>
                        h.Update("#a", "_Text", "<a>")
                            .UpdateComponent("#b", "Badge", new { count = 2 })
                            .Update("#c", new HtmlString("<b>ü</b>"))
                            .Remove("#d"),
                    HtmxResults.Partial("_Text", "main", 201)
                )
            );
        var answer = await visitor.Get(url, Visitor.Htmx);

        Assert.Equal(201, answer.Status);
        Assert.StartsWith("<span>main</span><hx-partial", answer.Body);
        Assert.Equal(["#a <a>", "#b badge 2", "#c ü", "#d "], Updates(answer));
    }

    [Fact]
    public async Task Updates_follow_a_page_and_a_fragment_and_may_come_from_a_filter()
    {
        var filter = new Mock<IResultFilter>();
        filter
            .Setup(f => f.OnResultExecuting(It.IsAny<ResultExecutingContext>()))
            .Callback(
                (ResultExecutingContext context) =>
                    context.HttpContext.Response.Htmx().Update("#filter", "_Text", "seen")
            );
        await using var site = new Site([], services =>
            services.Configure<MvcOptions>(mvc => mvc.Filters.Add(filter.Object))
        );
        using var visitor = site.Visit(_ => new PageResult());

        Assert.Equal(["#filter seen"], Updates(await visitor.Get("/Fragments?handler=Reply", Visitor.Htmx)));
        Assert.Equal(["#count 3 rows here", "#filter seen"], Updates(await visitor.Get("/Fragments", Visitor.Htmx)));
    }

    [Fact]
    public async Task Nothing_is_rendered_for_a_request_that_is_not_from_htmx()
    {
        using var visitor = Site.With().Visit(Replies.With(h => h.Update("#a", "_Failing", null), "main"));
        var answer = await visitor.Get("/reply");

        Assert.Equal((200, "main"), (answer.Status, answer.Body));
        Assert.Contains("HX-Request", answer["Vary"]);
    }

    [Theory]
    [InlineData("_Failing", "The partial failed.")]
    [InlineData("_Missing", "The partial view '_Missing' was not found")]
    public async Task A_failing_partial_gives_an_error_and_none_of_the_page(string name, string message)
    {
        using var visitor = Site.With()
            .Visit(
                Replies.With(
                    h => h.WithTrigger("saved").Update("#a", name, null),
                    string.Concat(Enumerable.Repeat("<p>main</p>", 20_000))
                )
            );
        var answer = await visitor.Get("/reply", Visitor.Htmx);

        Assert.Equal((500, null), (answer.Status, answer["HX-Trigger"]));
        Assert.Contains(message, answer.Body);
        Assert.DoesNotContain("<p>main", answer.Body);
    }

    [Fact]
    public async Task A_response_that_cannot_carry_updates_is_left_whole_with_a_warning()
    {
        await using var site = new Site([]);
        (IResult Result, string Body, string Reason)[] cases =
        [
            (Results.Json(new { a = 1 }), """{"a":1}""", "application/json"),
            (Results.File("<p>"u8.ToArray(), "text/html", "a.html"), "<p>", "a file"),
            (Results.Redirect("/"), "", "a redirect"),
            (HtmxResults.Refresh(), "", "a redirect"),
        ];
        foreach (var (result, body, reason) in cases)
        {
            site.Warnings.Clear();
            using var visitor = site.Visit(Replies.With(h => h.Remove("#a"), result));

            Assert.Equal(body, (await visitor.Get("/reply", Visitor.Htmx)).Body);
            await Tab.Eventually(
                () =>
                    site.Warnings.Any(warning => warning.Contains("updates were not sent") && warning.Contains(reason)),
                $"a warning of {reason}"
            );
        }
    }

    [Fact]
    public async Task A_handler_can_end_its_response_and_go_on_working()
    {
        var answered = new TaskCompletionSource();
        using var visitor = Site.With("Htmx:Errors:Target=#errors").Visit(http => EndEarly(http.Response));

        // A POST, because on a GET the framework's response caching holds the end back by itself.
        Assert.Equal("early", (await visitor.Send("POST", "/reply", Visitor.Htmx)).Body);
        answered.SetResult();

        async Task<object> EndEarly(HttpResponse response)
        {
            await response.WriteAsync("early");
            await response.CompleteAsync();
            await answered.Task;
            return null;
        }
    }

    [Fact]
    public async Task UpdatesOnly_with_nothing_to_send_is_a_204()
    {
        using var visitor = Site.With().Visit(_ => HtmxResults.UpdatesOnly());
        Assert.Equal(204, (await visitor.Get("/reply", Visitor.Htmx)).Status);
    }
}
