using Microsoft.AspNetCore.Mvc.Rendering;
using static HtmxTagHelpers.Tests.Step;

namespace HtmxTagHelpers.Tests;

/// <summary>The streams and subscriptions that the test client and Chromium must agree on.</summary>
internal static class LiveCases
{
    private const string Button = """
        <p id="own"><button id="go" hx-post="/reply" hx-target="#side" hx-swap="delete" hx-push-url="true">x</button></p><ul id="rows"></ul>
        <p hx-get="/reply/next" hx-trigger="told from:body">x</p>
        """;

    public static IEnumerable<LabCase> Streams()
    {
        yield return Streamed(
            "a stream's messages",
            [
                h => h.Update("#out", new HtmlString("a\n\ndata: é<b>gone</b>")).Toast("One"),
                h => h.Update("#rows", "_StreamedRow", null).Remove("#out b").WithTrigger("told"),
                h => h.Toast("Two", ToastKind.Warning),
            ],
            Click("#in-row")
        );
        yield return Streamed(
            "a stream that replaces its button",
            [h => h.Update("#own", "_Text", "busy"), h => h.WithTrigger("told")]
        );
        yield return Streamed("a stream's redirect", [h => h.Toast("Größe").Redirect("~/Lab/other")]);
        yield return Streamed("a stream's refresh", [h => h.Toast("Again").Refresh()]);
        yield return Streamed(
            "a stream's location",
            [h => h.Location(new HtmxLocation { Path = "/reply/next", Target = "#out" })]
        );
    }

    public static IEnumerable<LabCase> StreamFailures()
    {
        yield return new(
            "a stream that is cut short",
            _ => LabCases.Literal(Button),
            http =>
            {
                var timeLimit = new CancellationTokenSource();
                http.Response.RegisterForDispose(timeLimit);
                http.RequestAborted = timeLimit.Token;
                return HtmxResults.Stream(
                    async (stream, _) =>
                    {
                        await stream.SendAsync(h => h.Update("#out", "_Text", "first"));
                        await timeLimit.CancelAsync();
                    }
                );
            },
            Click()
        );
        yield return Streamed(
            "a stream that throws",
            [h => h.Update("#out", "_Text", "first"), _ => throw new FormatException()]
        ) with
        {
            ShowsErrorPages = true,
        };
    }

    public static IEnumerable<LabCase> Subscriptions()
    {
        var (first, second) = (LiveSites.NewTopic(), LiveSites.NewTopic());
        IHtmlContent Subscriber(IHtmlHelper html, string name, string topic) =>
            html.HxGet().Url($"/reply/{name}").Swap(SwapStyle.BeforeEnd).Subscribe(topic);

        string later = null;
        yield return new(
            "subscriptions",
            h =>
            {
                later =
                    $"<p {LiveSites.Text(Subscriber(h, "joins", second))}></p><p {LiveSites.Text(Subscriber(h, "shares", first))}></p>";
                return $"""
                    <div id="outer" {Subscriber(h, "outer", first)}><p id="inner" {Subscriber(
                        h,
                        "inner",
                        first
                    )}>x</p></div>
                    <button id="first" hx-post="/reply/first">x</button><button id="second" hx-post="/reply/second">x</button>
                    <button id="add" hx-get="/reply/add" hx-target="#out">x</button><button id="drop" hx-get="/reply/drop" hx-target="#out">x</button>
                    """;
            },
            http =>
                http.Request.Path.Value switch
                {
                    "/reply/first" => Publish(http, first),
                    "/reply/second" => Publish(http, second),
                    "/reply/add" => later,
                    _ => "<b>new</b>",
                },
            Click("#inner"),
            AndDeliver(Click("#first"), first),
            AndDeliver(Click("#second"), second),
            Click("#add"),
            AndDeliver(Click("#second"), second),
            AndDeliver(Click("#first"), first),
            Click("#drop"),
            AndDeliver(Click("#second"), second),
            AndDeliver(Click("#first"), first)
        );
    }

    private static async Task<object> Publish(HttpContext http, string topic)
    {
        await http.RequestServices.GetRequiredService<IHtmxPublisher>().PublishAsync(topic);

        // Content that a refresh has overtaken would make the browser ask once more, and only at times.
        return Results.NoContent();
    }

    private static LabCase Streamed(string name, Action<HtmxResponseHeaders>[] messages, params Step[] later) =>
        new(name, _ => LabCases.Literal(Button), _ => LiveSites.StreamOf(messages), [Click(), .. later]);
}
