namespace HtmxTagHelpers.Tests;

public class FragmentTests
{
    [Theory]
    [InlineData("row-b", "<tr><td>b</td></tr>", "a b")]
    [InlineData("count", "3 rows here", "a b c count")]
    [InlineData("inner", "<i>from a partial</i>", "a b c count")]
    [InlineData("secret&q=secret", "secret", "count")]
    public async Task Only_the_fragment_is_sent_and_later_ones_are_skipped(string name, string html, string ran)
    {
        using var visitor = Site.With().Visit();
        var answer = await visitor.Get($"/Fragments?handler=Part&name={name}", Visitor.Htmx);

        Assert.Equal((200, "text/html; charset=utf-8", html), (answer.Status, answer["Content-Type"], answer.Body));
        Assert.Equal((ran, null), (answer["X-Ran"], answer["X-Layout"]));
    }

    [Fact]
    public async Task A_nested_fragment_is_sent_twice_from_one_run()
    {
        using var visitor = Site.With().Visit();
        var answer = await visitor.Get("/Fragments?handler=Part&name=rows&also=row-c", Visitor.Htmx);

        Assert.Equal("a b c", answer["X-Ran"]);
        Assert.Matches(
            """(?s)<td>c</td></tr>\s*<hx-partial hx-target="#also" hx-swap="beforeend"><tr><td>c</td></tr></hx-partial>$""",
            answer.Body
        );
    }

    [Theory]
    [InlineData]
    [InlineData(Visitor.Htmx, "HX-Boosted: true")]
    [InlineData(Visitor.Htmx, "HX-History-Restore-Request: true")]
    [InlineData("HX-History-Restore-Request: true")]
    public async Task Other_requests_get_the_whole_page_without_the_lazy_part(params string[] headers)
    {
        using var visitor = Site.With().Visit();
        var answer = await visitor.Get("/Fragments", headers);

        Assert.Equal("Fragments here", answer.Document.QuerySelector("h1").TextContent);
        Assert.Equal(("a b c count section", "ran"), (answer["X-Ran"], answer["X-Layout"]));
        Assert.DoesNotContain("htmx-fragment", answer.Body);
        Assert.DoesNotContain("hx-partial", answer.Body);
        Assert.Contains("HX-Request", answer["Vary"]);
    }

    [Fact]
    public async Task A_controller_answers_with_its_model_status_and_title()
    {
        using var visitor = Site.With().Visit();
        var (part, whole) = (await visitor.Get("/parts/rows", Visitor.Htmx), await visitor.Get("/parts/rows"));

        Assert.Equal(
            (
                202,
                """<p>rows of model</p><title>Rows</title><hx-partial hx-target="#count" hx-swap="innerHTML">2</hx-partial>"""
            ),
            (part.Status, part.Body)
        );
        Assert.Equal((202, "Test site"), (whole.Status, whole.Document.Title));
    }

    [Theory]
    [InlineData(
        "name=secret",
        "/Pages/Fragments.cshtml: The view rendered no fragment 'secret'. Fragments seen: rows, row-a, row-b, row-c, count, twice, icon, inner, form, größe."
    )]
    [InlineData("name=rowz", "Did you mean 'rows'?")]
    [InlineData("name=rows&also=nope", "no fragment 'nope'")]
    [InlineData("name=twice", "/Pages/Fragments.cshtml, <htmx-fragment>: The fragment 'twice' appears more than once")]
    public async Task An_unknown_or_repeated_name_throws(string query, string message)
    {
        using var visitor = Site.With().Visit();
        Assert.Contains(message, await visitor.Failure($"/Fragments?handler=Part&{query}", Visitor.Htmx));
    }

    [Fact]
    public async Task A_client_can_ask_for_lazy_fragments_only()
    {
        using var visitor = Site.With().Visit();
        Assert.Contains("which is not lazy", await visitor.Failure("/Fragments", Visitor.Htmx, "HX-Fragment: count"));
    }

    [Theory]
    [InlineData("count")]
    [InlineData("absent")]
    public async Task Outside_development_a_name_that_a_client_made_up_is_a_404(string name)
    {
        var site = Site.With("environment=Production");
        using var visitor = site.Visit();
        var answer = await visitor.Get("/Fragments", Visitor.Htmx, $"HX-Fragment: {name}");

        Assert.Equal((404, ""), (answer.Status, answer.Body));
        Assert.Contains(site.Warnings, warning =>
            warning.Contains("lazy fragment that /Pages/Fragments.cshtml did not render")
        );
    }

    [Fact]
    public async Task A_lazy_section_says_that_AddHtmx_is_missing()
    {
        using var visitor = Site.With("Site:AddHtmx=false").Visit();
        Assert.Contains("hx-lazy needs the library's services", await visitor.Failure("/parts"));
    }
}
