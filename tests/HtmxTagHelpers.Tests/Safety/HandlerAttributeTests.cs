namespace HtmxTagHelpers.Tests;

public class HandlerAttributeTests
{
    private static readonly string[] Roles = ["visitor", "user", "admin"];

    // The statuses are those of three requests each from a visitor, a user and an admin.
    [Theory]
    [InlineData("GET", "Open/Plain", "200 200 200, 200 200 200, 200 200 200")]
    [InlineData("GET", "Open/SignedIn", "401 401 401, 200 200 200, 200 200 200")]
    [InlineData("GET", "Open/Admin", "401 401 401, 403 403 403, 200 200 200")]
    [InlineData("GET", "Open/Limited", "200 429 429, 200 429 429, 200 429 429")]
    [InlineData("GET", "Open/Cached", "200 200 200, 200 200 200, 200 200 200")]
    [InlineData("POST", "Open/Small", "413 413 413, 413 413 413, 413 413 413")]
    [InlineData("GET", "Open/Slow", "504 504 504, 504 504 504, 504 504 504")]
    [InlineData("GET", "Members/Plain", "401 401 401, 200 200 200, 200 200 200")]
    [InlineData("GET", "Members/Anyone", "200 200 200, 200 200 200, 200 200 200")]
    [InlineData("GET", "Members/Admin", "401 401 401, 403 403 403, 200 200 200")]
    [InlineData("POST", "Bounded/Plain", "413 429 429, 413 429 429, 413 429 429")]
    [InlineData("GET", "Bounded/Twice", "200 200 429, 200 200 429, 200 200 429")]
    [InlineData("GET", "Bounded/Unlimited", "200 200 200, 200 200 200, 200 200 200")]
    [InlineData("POST", "Bounded/Large", "200 429 429, 200 429 429, 200 429 429")]
    [InlineData("POST", "Bounded/Endless", "200 429 429, 200 429 429, 200 429 429")]
    [InlineData("GET", "Bounded/Slow", "504 429 429, 504 429 429, 504 429 429")]
    [InlineData("GET", "Bounded/Patient", "200 429 429, 200 429 429, 200 429 429")]
    public async Task An_attribute_acts_on_a_handler_as_on_an_action(string method, string path, string statuses)
    {
        foreach (var headers in new string[][] { [], [Visitor.Htmx] })
        {
            var action = await Answers(method, $"/actions/{path}", headers);
            var handler = await Answers(method, $"/pages/{path}", headers);

            Assert.Equal(action, handler);
            Assert.Equal(
                statuses,
                string.Join(", ", handler.Select(answer => answer.Status).Chunk(3).Select(own => string.Join(' ', own)))
            );
        }
    }

    [Fact]
    public async Task Cached_handlers_keep_their_own_answers_when_the_key_leaves_the_handler_out()
    {
        using var visitor = HandlerSites.Visit();
        var id = Guid.NewGuid();
        async Task<string> Get(string handler) => (await visitor.Get($"/pages/Open?handler={handler}&id={id}")).Body;

        Assert.Equal("cached 1", await Get("Cached"));
        Assert.Equal("also 1", await Get("AlsoCached"));
        Assert.Equal("cached 1", await Get("Cached"));
        Assert.Equal("plain 1", await Get("Plain"));
        Assert.Equal("plain 2", await Get("Plain"));
    }

    [Theory]
    [InlineData]
    [InlineData(Visitor.Htmx)]
    [InlineData(Visitor.Htmx, "HX-Fragment: pay")]
    public async Task A_handler_that_is_open_to_all_gives_only_its_fragment_of_a_private_page(params string[] headers)
    {
        using var visitor = HandlerSites.Visit();

        Assert.Equal("3 members", (await visitor.Get("/pages/Members/Count", headers)).Body);
    }

    private static async Task<List<(int Status, string Body)>> Answers(string method, string path, string[] headers)
    {
        using var visitor = HandlerSites.Visit();
        var answers = new List<(int, string)>();
        foreach (var role in Roles)
        {
            var url = $"{path}?id={Guid.NewGuid()}";
            for (var i = 0; i < 3; i++)
            {
                // Kestrel drops the connection after a body that is too large.
                var body = method == "POST" ? new ByteArrayContent(new byte[100]) : null;
                var answer = await visitor.Send(
                    method,
                    url,
                    [.. headers, .. HandlerSites.As(role), "Connection: close"],
                    body
                );
                answers.Add((answer.Status, answer.Body));
            }
        }

        return answers;
    }
}
