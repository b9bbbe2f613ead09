using System.Text.Json;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers.Tests;

/// <summary>What Development says on the server. The tests of a class run in turn, so each has the log to itself.</summary>
public class ServerNoteTests
{
    private static Site Development => Site.Variant("server notes", HtmxVersion.V2, _ => { });

    private static Site Production => Site.Variant("server notes", HtmxVersion.V2, _ => { }, "environment=Production");

    [Theory]
    [InlineData(
        "/Wiring?handler=Rwo",
        null,
        "'Rwo' for GET, so Razor Pages has rendered the page with no handler.*'Row'"
    )]
    [InlineData("/Wiring?handler=Sav", "a=1", "'Sav' for POST, so Razor Pages has run OnPost.*Did you mean 'Save'")]
    [InlineData("/Wiring?handler=Save&id=1", null, "no handler 'Save' for GET.*Send it as POST")]
    [InlineData("/Wiring?handler=a%0Ab", null, @"no handler 'a\?b'")]
    [InlineData(
        "/Wiring?handler=Row&id=7",
        null,
        "bound 'id', while OnGetRow of the page '/Wiring/Index' got no value for 'customerId'"
    )]
    [InlineData("/Wiring?handler=Row&a=1&b=2&c=3&d=4", null, "bound 'a', 'b', 'c' and more, while")]
    [InlineData("/Wiring/7?handler=Row", null, "bound 'tenant'.*'customerId'")]
    [InlineData("/Wiring?handler=Throw&id=7", null, "bound 'id', while OnGetThrow")]
    [InlineData("/Wiring?handler=Find&q=ann", null, "bound 'q'.*'search'")]
    [InlineData("/Wiring?handler=Named&number=2", null, "bound 'number'.*'p'")]
    [InlineData("/Wiring?handler=Read&own=1&other=2", null, "bound 'other', while")]
    [InlineData("/Wiring?handler=Save", "client=7", "bound 'client'.*'customerId'")]
    [InlineData("/Wiring?handler=Check", "name=a&Input.Email=b", "bound 'Input.Email', while.*'email'")]
    [InlineData("/Wiring/Bound?q=ann", null, "bound 'q', while the page '/Wiring/Bound' got no value for 'Search'\\.")]
    [InlineData("/wiring-actions/row/7", null, "bound 'id', while WiringActionsController.Row got")]
    [InlineData(
        "/Wiring/Urls?target=Nope",
        null,
        "the page '/Wiring/Nope', so an htmx verb in /Pages/Wiring/Urls.cshtml"
    )]
    [InlineData("/Wiring/Urls?variable=/Nope", null, "the page '/Nope'")]
    [InlineData("/Wiring/Urls?noController=1", null, "the action 'Row'")]
    [InlineData("/Wiring/Urls?route=nope", null, "the route 'nope'")]
    [InlineData("/Wiring/Framed?target=/Nope", null, "the page '/Nope'.*_Frame.cshtml")]
    public async Task A_mistake_is_named_in_Development_and_changes_nothing_else(string url, string form, string note)
    {
        var answer = await Send(Development, url, form);
        var logged = Assert.Single(Development.Warnings).TrimEnd();
        var inProduction = await Send(Production, url, form);

        Assert.Matches(note, logged);
        Assert.Equal(answer.Status == 302 ? [] : [logged], NotesIn(answer["HX-Mistakes"]));
        Assert.Equal(answer.Status, inProduction.Status);
        Assert.Null(inProduction["HX-Mistakes"]);
        Assert.DoesNotContain("data-mistakes", inProduction.Body);
        Assert.Empty(Production.Warnings);
    }

    [Theory]
    [InlineData("/Wiring?handler=row&customerId=7&more=1", null)]
    [InlineData("/Wiring?handler=Row&customerId=seven&more=1", null)]
    [InlineData("/Wiring?handler=Row", null)]
    [InlineData("/Wiring?handler=Plain&id=7", null)]
    [InlineData("/Wiring?handler=Find&culture=de&ui-culture=de", null)]
    [InlineData("/Wiring?handler=Find&sort=name&group=a", null)]
    [InlineData("/Wiring?handler=Find&sort=", null)]
    [InlineData("/Wiring/acme?handler=Find&returnUrl=/", null)]
    [InlineData("/Wiring/acme?handler=Find", null)]
    [InlineData("/Wiring?handler=Find&returnUrl=/", null)]
    [InlineData("/Wiring?handler=Read&own=1", null)]
    [InlineData("/Wiring?handler=Whole&readByView=1", null)]
    [InlineData("/Wiring?handler=Any&a=1", null)]
    [InlineData("/Wiring?handler=Save", "customerId=7&name=a&city=b")]
    [InlineData("/Wiring?handler=Save", "__RequestVerificationToken=a&__Invariant=b")]
    [InlineData("/Wiring?handler=Find&v=2&version=1", null)]
    [InlineData("/Wiring/Bound", "Title=a&SearchId=b")]
    [InlineData("/Wiring?handler=Tick", "name=a&doneBy=b")]
    [InlineData("/Wiring?handler=Check", "name=a")]
    [InlineData("/Wiring?handler=Model", "Name=a&SizeNote=b")]
    [InlineData("/Wiring?handler=Read", "own=1")]
    [InlineData("/Wiring?handler=Any", "a=1")]
    [InlineData("/Wiring/Bound", "Title=a&more=b")]
    [InlineData("/Wiring/Urls", null)]
    [InlineData("/Wiring/Optional", null)]
    public async Task A_right_request_is_not(string url, string form)
    {
        var answer = await Send(Development, url, form);

        Assert.Equal((200, null), (answer.Status, answer["HX-Mistakes"]));
        Assert.Empty(Development.Warnings);
    }

    [Theory]
    [InlineData]
    [InlineData(Visitor.Htmx, "HX-History-Restore-Request: true")]
    public async Task An_address_that_the_user_loads_or_goes_back_to_may_hold_anything(params string[] headers)
    {
        using var visitor = Development.Visit();
        Development.Warnings.Clear();

        await visitor.Get("/Wiring?handler=Save", headers);
        await visitor.Get("/Wiring?handler=Row&id=7", headers);

        Assert.Empty(Development.Warnings);
    }

    [Fact]
    public async Task Many_mistakes_make_a_short_header_and_log()
    {
        var header = (await Send(Development, "/Wiring/Urls?rows=200"))["HX-Mistakes"];

        Assert.InRange(header.Length, 1, 2048);
        Assert.Contains("'/Ünknown0'", NotesIn(header)[0]);
        Assert.Equal(10, Development.Warnings.Count);
    }

    [Theory]
    [InlineData("/Wiring/Urls?target=Nope")]
    [InlineData("/Wiring/Optional")]
    [InlineData("/Wiring?handler=Read&own=a+b%2fc&other")]
    [InlineData("/Wiring?handler=Read&own=a+b%2fc&other=1")]
    public async Task Watching_leaves_URLs_and_the_query_as_they_are(string url)
    {
        var (watched, plain) = (await Send(Development, url), await Send(Production, url));

        Assert.Equal(plain.Document.Body.InnerHtml, watched.Document.Body.InnerHtml);
    }

    [Fact]
    public void Production_registers_none_of_it()
    {
        var services = Production.Services;
        var filters = services.GetRequiredService<IOptions<MvcOptions>>().Value.Filters;

        Assert.IsType<UrlHelperFactory>(services.GetRequiredService<IUrlHelperFactory>());
        Assert.DoesNotContain([.. filters, .. services.GetServices<IStartupFilter>()], (object part) =>
            part.GetType().Name.StartsWith("Mistake", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("HX-Trigger-Name: q")]
    [InlineData("HX-Source: input#search")]
    public async Task A_field_that_posts_only_itself_is_named(string sender)
    {
        await Send(Development, "/Wiring?handler=Check", "q=ann", sender);

        Assert.Contains(Development.Warnings, warning =>
            warning.StartsWith("Nothing has bound 'q'", StringComparison.Ordinal)
        );
    }

    private static async Task<Answer> Send(Site site, string url, string form = null, params string[] more)
    {
        using var visitor = site.Visit();
        using var body = form is null ? null : new StringContent(form, null, "application/x-www-form-urlencoded");
        string[] headers =
        [
            Visitor.Htmx,
            "Accept: text/html",
            $"HX-Current-URL: {site.Address}Wiring/acme?returnUrl=/",
            .. more,
        ];
        site.Warnings.Clear();
        return await visitor.Send(form is null ? "GET" : "POST", url, headers, body);
    }

    private static string[] NotesIn(string header) =>
        [.. JsonSerializer.Deserialize<string[][]>(header ?? "[]").Select(note => string.Join(' ', note))];
}
