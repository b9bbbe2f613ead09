namespace HtmxTagHelpers.Tests;

public class WaitingToastTests
{
    private static Func<HttpContext, object> Toasts(int count, int length, object result) =>
        Replies.With(
            h =>
            {
                for (var i = 0; i < count; i++)
                {
                    h.Toast($"{i}".PadRight(length, 'x'));
                }
            },
            result
        );

    [Theory]
    [InlineData(200, 10, Visitor.Htmx, true)]
    [InlineData(200, 10, Visitor.Htmx, false)]
    [InlineData(200, 10, "Accept: */*", true)]
    [InlineData(100, 400, Visitor.Htmx, true)]
    public async Task Too_many_for_a_redirect_are_an_error_that_speaks_of_toasts(
        int count,
        int length,
        string header,
        bool ours
    )
    {
        using var visitor = Site.With()
            .Visit(Toasts(count, length, ours ? HtmxResults.Redirect("/") : Results.Redirect("/")));
        Assert.Contains("too many toasts", await visitor.Failure("/reply", header));
    }

    [Fact]
    public async Task As_many_are_no_error_where_they_need_not_wait()
    {
        using var visitor = Site.With().Visit(Toasts(200, 10, "done"));
        var answer = await visitor.Get("/reply", Visitor.Htmx);
        Assert.Equal((200, null), (answer.Status, answer["Set-Cookie"]));
    }

    [Fact]
    public async Task Unread_toasts_stay_in_one_small_cookie_and_the_oldest_give_way()
    {
        var site = Site.With();
        using var visitor = site.Visit(Toasts(6, 400, HtmxResults.Redirect("/")));
        for (var batch = 0; batch < 5; batch++)
        {
            var cookie = (await visitor.Get("/reply", Visitor.Htmx))["Set-Cookie"];
            Assert.StartsWith("htmx-toasts=", cookie);
            Assert.InRange(cookie.Length, 3000, 4096);
        }

        Assert.Contains(site.Warnings, warning => warning.Contains("oldest toasts were dropped"));
    }

    [Theory]
    [InlineData("!!!")]
    [InlineData("e30%3D")]
    [InlineData("W1sxXV0%3D")]
    public async Task A_cookie_that_is_not_ours_is_overwritten(string value)
    {
        using var visitor = Site.With().Visit(Toasts(1, 5, HtmxResults.Redirect("/")));
        var answer = await visitor.Get("/reply", Visitor.Htmx, $"Cookie: htmx-toasts={value}");
        Assert.Equal(200, answer.Status);
        Assert.StartsWith("htmx-toasts=W1sidG9hc3Qi", answer["Set-Cookie"]);
    }
}
