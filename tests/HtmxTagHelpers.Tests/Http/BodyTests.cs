using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers.Tests;

public class BodyTests
{
    private const string Target = "Htmx:Errors:Target=#errors";
    private const string Production = "environment=Production";
    private const string Update = """<hx-partial hx-target="#a" hx-swap="innerHTML">new</hx-partial>""";

    private static Func<HttpContext, object> WithUpdate(object result) =>
        Replies.With(h => h.Update("#a", new HtmlString("new")), result);

    [Theory]
    [InlineData]
    [InlineData("Site:Errors=pages")]
    public async Task An_apps_own_error_text_is_sent_alone(params string[] settings)
    {
        using var visitor = Site.With([Target, Production, .. settings])
            .Visit(http =>
            {
                http.Response.StatusCode = 409;
                return new Handler(response => response.WriteAsync("Name is taken"));
            });

        var answer = await visitor.Get("/reply", Visitor.Htmx);

        Assert.Equal((409, "Name is taken", null), (answer.Status, answer.Body, answer["HX-Push-Url"]));
    }

    [Theory]
    [InlineData("text/plain", 10)]
    [InlineData(null, 2 * 1024 * 1024)]
    public async Task A_stream_reaches_the_client_while_it_is_written(string type, int length)
    {
        var received = new TaskCompletionSource();
        var site = Site.With(Target, Production);
        var reply = WithUpdate(
            new Handler(async response =>
            {
                response.ContentType = type;
                await response.Body.WriteAsync(new byte[length]);
                await received.Task;
            })
        );
        var scenario = site.Services.GetRequiredService<Scenarios>().Add(new() { Reply = reply });
        using var client = new HttpClient { BaseAddress = site.Address, Timeout = TimeSpan.FromSeconds(20) };
        client.DefaultRequestHeaders.Add("HX-Request", "true");
        client.DefaultRequestHeaders.Add("Cookie", $"{Scenarios.Cookie}={scenario}");

        using var answer = await client.GetAsync("/minimal/reply", HttpCompletionOption.ResponseHeadersRead);
        received.SetResult();

        Assert.Equal(new byte[length], await answer.Content.ReadAsByteArrayAsync());
    }

    [Fact]
    public async Task Updates_follow_the_main_body_in_its_encoding_also_when_it_ends_early()
    {
        using var visitor = Site.With()
            .Visit(
                WithUpdate(
                    new Handler(async response =>
                    {
                        response.ContentType = "text/html; charset=utf-16";
                        await response.WriteAsync("größer", Encoding.Unicode);
                        await response.CompleteAsync();
                    })
                )
            );

        Assert.Equal($"größer{Update}", (await visitor.Send("POST", "/minimal/reply", Visitor.Htmx)).Body);
    }

    [Theory]
    [InlineData("/reply")]
    [InlineData("/minimal/reply")]
    public async Task Updates_follow_the_fragment_that_replaces_a_problem(string url)
    {
        using var visitor = Site.With(Target, Production).Visit(WithUpdate(Results.Problem(statusCode: 409)));

        var answer = await visitor.Get(url, Visitor.Htmx, "Accept-Encoding: gzip");

        Assert.Equal((409, "false"), (answer.Status, answer["HX-Push-Url"]));
        Assert.Matches($"^<div class=\"htmx-error\".*</div>{Update}$", answer.Body);
    }

    [Theory]
    [InlineData("/Fragments?handler=Reply")]
    [InlineData("/minimal/reply")]
    public async Task A_handler_that_has_caught_its_timeout_still_answers(string url)
    {
        using var visitor = Site.With(Target, Production)
            .Visit(http =>
            {
                // As the timeout middleware leaves it.
                http.RequestAborted = new(canceled: true);
                http.Response.Htmx().Update("#a", new HtmlString("new"));
                return url == "/minimal/reply"
                    ? HtmxResults.Partial("_Text", "late")
                    : new FragmentsModel().Fragment("inner");
            });

        var answer = await visitor.Get(url, Visitor.Htmx);

        Assert.Equal(200, answer.Status);
        Assert.EndsWith($">{Update}", answer.Body);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_aborted_upload_is_no_error(bool resets)
    {
        var (reading, ended) = (new TaskCompletionSource(), new TaskCompletionSource());
        await using var site = new Site([Target, Production]);
        var upload = new Handler(response =>
        {
            response.OnCompleted(() => Task.FromResult(ended.TrySetResult()));
            var read = response.HttpContext.Request.Body.CopyToAsync(Stream.Null);
            reading.SetResult();
            return read;
        });
        var scenario = site.Services.GetRequiredService<Scenarios>().Add(new() { Reply = _ => upload });

        using (var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { LingerState = new(resets, 0) })
        {
            await socket.ConnectAsync(site.Address.Host, site.Address.Port);
            var head = $"POST /minimal/reply HTTP/1.1\r\nHost: site\r\n{Visitor.Htmx}\r\nContent-Length: 9000\r\n";
            await socket.SendAsync(Encoding.ASCII.GetBytes($"{head}Cookie: {Scenarios.Cookie}={scenario}\r\n\r\npart"));
            await reading.Task;
        }

        await ended.Task;
        Assert.Empty(site.Warnings);
    }

    [Fact]
    public async Task The_warning_for_a_dropped_update_gives_the_true_reason()
    {
        await using var site = new Site([]);
        (object Result, string Reason)[] cases =
        [
            (TypedResults.ServerSentEvents(AsyncEnumerable.Repeat("a", 1)), "is text/event-stream"),
            (Results.Json("compressed by middleware"), "is application/json; charset=utf-8"),
            (new FileContentResult([1], "text/plain"), "is a file"),
            (new Handler(response => response.WriteAsync(new string('a', 2 * 1024 * 1024))), "is larger than 1 MB"),
        ];

        foreach (var (result, reason) in cases)
        {
            site.Warnings.Clear();
            using var visitor = site.Visit(WithUpdate(result));
            await visitor.Get("/reply", Visitor.Htmx, "Accept-Encoding: gzip");

            await Tab.Eventually(() => !site.Warnings.IsEmpty, "a warning");
            Assert.Contains($"because the response {reason}.", Assert.Single(site.Warnings));
        }
    }

    [Fact]
    public async Task Middleware_that_reads_the_body_or_writes_status_pages_works_beside_updates()
    {
        static void Configure(IEndpointRouteBuilder routes)
        {
            var app = (WebApplication)routes;
            app.UseStatusCodePages();
            app.Use(
                async (http, next) =>
                {
                    var original = http.Response.Body;
                    using var copy = new MemoryStream();
                    http.Response.Body = copy;
                    await next(http);
                    http.Response.Body = original;
                    if (copy.Length > 0)
                    {
                        http.Response.Headers["X-Logged"] = Encoding.UTF8.GetString(copy.ToArray());
                        await original.WriteAsync(copy.ToArray());
                    }
                }
            );
        }

        await using var site = new Site([Target], services =>
            services.AddSingleton<Action<IEndpointRouteBuilder>>(Configure)
        );
        using var found = site.Visit(WithUpdate("main"));
        using var missing = site.Visit(WithUpdate(new NotFoundResult()));

        Assert.Equal($"main{Update}", (await found.Get("/reply", Visitor.Htmx))["X-Logged"]);
        Assert.EndsWith($"</div>{Update}", (await missing.Get("/reply", Visitor.Htmx)).Body);
    }
}
