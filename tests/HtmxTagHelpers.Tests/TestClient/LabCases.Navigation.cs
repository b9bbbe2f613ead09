using static HtmxTagHelpers.Tests.Replies;
using static HtmxTagHelpers.Tests.Step;

namespace HtmxTagHelpers.Tests;

// Responses that leave the page, and those that fail.
internal static partial class LabCases
{
    public static IEnumerable<LabCase> Navigation()
    {
        yield return Button("a pushed address", With(h => h.PushUrl("/Lab/pushed"), New), Back);
        yield return Button("a replaced address", With(h => h.ReplaceUrl("/Lab/replaced?a=1"), New));
        yield return Button("a redirect of the browser", With(h => h.Toast("Moved").Redirect("/Lab/other")));
        yield return Button("a refresh", With(h => h.Toast("Again").Refresh()));
        yield return Button("an HTTP redirect", With(h => h.Toast("Followed"), Results.Redirect("/reply/next")));
        yield return Button("a location", With(h => h.Location("/Lab/other")), Back);
        yield return Button(
            "a location with options",
            With(h =>
                h.Location(
                    new HtmxLocation
                    {
                        Path = "/reply/next",
                        Target = "#side",
                        Swap = "beforeend",
                        Push = false,
                        Values = new Dictionary<string, object> { ["a"] = 1 },
                        Headers = new Dictionary<string, string> { ["X-Own"] = "1" },
                    }
                )
            )
        );
        yield return new(
            "boosting",
            h =>
                $"""
                    <div {h.Hx().Boost()}><a id="link" href="/Lab/linked?a=1">{h.ViewContext.HttpContext.Request.Path}</a><a id="anchor" href="#side">x</a>
                    <form action="/Lab/found?old=1"><input name="q" value="a b"><button id="find">x</button></form>
                    <form method="post" action="/guarded"><button id="post" name="b">x</button></form></div>
                    """,
            _ => Results.Redirect("/Lab/posted"),
            Click("#link"),
            Click("#find"),
            Click("#post"),
            Back,
            Click("#anchor")
        );
        yield return new(
            "no htmx",
            h =>
                $"""
                    <a id="link" href="/Lab/linked">x</a><form action="/Lab/found?old=1"><textarea name="q">a{"\n"}b</textarea><button id="find" name="b">x</button></form>
                    <form method="post" action="/guarded">{h.AntiForgeryToken()}<input type="file" name="f"><button id="post">x</button></form>
                    """,
            With(h => h.Toast("Posted"), Results.Redirect("/Lab/posted")),
            Click("#link"),
            Click("#find"),
            Click("#post")
        );
        yield return new(
            "a token from before signing in",
            h =>
                $"""
                    <form hx-post="/account/in" hx-target="#side"><input name="name" value="tester"><input name="next" value="/account/name"><button id="in">x</button></form>
                    <button id="go" {h.HxPost().Url("/guarded").Target("#out")}>x</button>
                    <form hx-post="/account/out" hx-target="#side"><input name="next" value="/account/name"><button id="leave">x</button></form>
                    """,
            _ => New,
            Click("#in"),
            Click(),
            Click("#leave")
        );
    }

    public static IEnumerable<LabCase> Failures()
    {
        yield return new(
            "errors in plain text",
            h =>
                $"""
                    <p id="a" hx-get="/reply/422">x</p><p id="b" hx-get="/reply/404">x</p><p id="c" hx-get="/reply/422" hx-swap="none">x</p>
                    <p id="d" {h.HxGet().Url("/reply/404").ResponseTargets(ResponseTargets.ClientError("#out"))}>x</p>
                    """,
            http => Results.Text("no <b>such</b> & co", statusCode: http.Request.Path == "/reply/422" ? 422 : 404),
            Click("#a"),
            Click("#b"),
            Click("#c"),
            Click("#d")
        );
        static object Status(HttpContext http) =>
            With(_ => { }, http.Request.Query["body"].FirstOrDefault(), int.Parse(http.Request.Path.Value[^3..], null))(
                http
            );

        yield return new(
            "statuses",
            h =>
                $"""
                    <div {h.Hx().Target("#out").Inherit()}><p id="a" hx-get="/reply/422?body=invalid">x</p>
                    <p id="b" hx-get="/reply/500?body=failed">x</p>
                    <p id="c" hx-get="/reply/404">x</p><p id="d" hx-get="/reply/204">x</p><p id="e" hx-get="/reply/422?body=unseen" hx-swap="none">x</p>
                    <p id="f" hx-get="/reply/409?body=kept" hx-swap="delete">x</p><p id="g" hx-get="/reply/201?body=made">x</p></div>
                    """,
            Status,
            [.. "abcdefg".Select(id => Click($"#{id}"))]
        );
        yield return new(
            "response targets",
            h =>
                $"""
                    <div {ResponseTargets.Status(404, "#side").ServerError("#out")}>
                    <p id="a" hx-get="/reply/404?body=missing" hx-swap="none">x</p>
                    <p id="b" hx-get="/reply/503?body=busy" hx-select="b">x</p><p id="c" hx-get="/reply/500" hx-swap="beforeend">x</p></div>
                    """,
            Status,
            Click("#a"),
            Click("#b"),
            Click("#c")
        );
        yield return Button(
            "an error with a target and updates",
            With(h => h.Retarget("#side").Update("#out", "_Text", "updated").Toast("No"), "refused", 403)
        );
        yield return Button("an error page", With(_ => { }, "<!DOCTYPE html><title>Bad gateway</title><p>Sorry", 502));
    }
}
