using HtmxTagHelpers.Testing;

namespace HtmxTagHelpers.Tests;

public sealed class PageCheckTests
{
    [Theory]
    [BothVersions]
    public async Task A_check_lists_what_is_broken_and_sends_only_GETs(HtmxVersion version)
    {
        const string Html = """
            <p id="twin"></p><p id="twin"></p><p hx-post="/reply/post" hx-target="#lost" hx-include="#gone" hx-indicator=".none"></p>
            <p hx-delete="/reply/delete"></p><p hx-get="/Lab/whole"></p><p hx-get="/Lab/fine" hx-select="#out"></p><a href="/nowhere"></a>
            <p hx-get="/reply/throws"></p><p hx-get="/reply/next"></p><p hx-get="/reply/script" hx-vals="js:{}"></p><a href="https://other.invalid/"></a>
            """;
        List<string> asked = [];
        var page = await Lab.Open(version, Html, http =>
        {
            asked.Add($"{http.Request.Method} {http.Request.Path}");
            throw new FormatException("broken");
        });
        var before = page.Document.Body.OuterHtml;

        var error = await Assert.ThrowsAsync<HtmxTestException>(page.CheckAsync);
        string[] expected =
        [
            "'twin' is used 2",
            "hx-include '#gone'",
            "hx-indicator '.none'",
            "hx-target '#lost'",
            "/Lab/whole .* whole page",
            "/nowhere .* 404",
            "throws FormatException",
        ];
        Assert.Collection(
            error.Message.Split("\n- ")[1..],
            [.. expected.Select<string, Action<string>>(pattern => line => Assert.Matches(pattern, line))]
        );
        Assert.Equal(["GET /reply/throws"], asked);
        Assert.Equal(before, page.Document.Body.OuterHtml);
    }

    [Theory]
    [BothVersions("<p hx-post=/nowhere></p>", "POST /nowhere .* has no handler")]
    [BothVersions("<p hx-put=/api/orders/1></p>", "PUT /api/orders/1 .* has no handler")]
    [BothVersions("<p hx-delete=/api/orders/one></p>", "DELETE /api/orders/one .* has no handler")]
    [BothVersions("<p hx-post=/Lab?handler=Lost></p>", "handler=Lost .* has no handler")]
    [BothVersions("<form method=POST action=/nowhere></form>", "POST /nowhere .* has no handler")]
    [BothVersions("<script src=/lost.js></script>", "lost.js .* 404")]
    [BothVersions("<link rel=stylesheet href=/Lab/site>", "with a page, not a file")]
    [BothVersions("<p hx-get=/reply hx-select=#lost></p>", "hx-select '#lost' matches nothing")]
    [BothVersions("<p hx-get=/reply hx-include=[name=lost]:checked></p>", "hx-include .* matches nothing")]
    public async Task A_check_finds(HtmxVersion version, string html, string finding)
    {
        var page = await Lab.Open(version, html);

        var error = await Assert.ThrowsAsync<HtmxTestException>(page.CheckAsync);
        Assert.Matches(finding, Assert.Single(error.Message.Split("\n- ")[1..]));
    }

    [Theory]
    [BothVersions]
    public async Task A_check_passes_what_works_and_runs_no_handler_of_a_POST(HtmxVersion version)
    {
        const string Html = """
            <input type=checkbox name=id><p hx-post=/reply hx-include=[name=id]:checked></p>
            <p hx-delete=/api/orders/1></p><form method=post action=/reply></form><p hx-get=/reply/next hx-select=b></p>
            """;
        var runs = 0;
        var page = await Lab.Open(version, Html, _ => $"{++runs}");

        await page.CheckAsync();
        Assert.Equal(0, runs);
    }

    [Theory]
    [BothVersions]
    public async Task A_check_does_not_sign_out(HtmxVersion version)
    {
        const string Html = """
            <a href=/reply/logout>x</a><a href=/reply/Account/SignOut?a=1>x</a><a href=/reply/end>Log off</a>
            <a href=/reply/abmelden>Abmelden</a><a href=/reply/blog-outline>x</a>
            """;
        List<string> asked = [];
        var client = Lab.Client(Site.On(version), Html, http =>
        {
            asked.Add($"{http.Request.Path} {http.Request.Cookies["user"]} {http.Request.Cookies["added"]}".Trim());
            if (http.Request.Path == "/reply/in")
            {
                http.Response.Cookies.Append("user", "ann");
            }
            else
            {
                http.Response.Cookies.Delete("user");
                http.Response.Cookies.Append("added", "1");
            }

            return "done";
        });
        await client.OpenAsync("/reply/in");
        var page = await client.OpenAsync("/Lab");

        await page.CheckAsync();
        await client.OpenAsync("/reply/after");
        Assert.Equal(["/reply/in", "/reply/abmelden ann", "/reply/blog-outline ann", "/reply/after ann"], asked);
    }
}
