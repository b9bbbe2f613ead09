using static HtmxTagHelpers.Tests.Replies;
using static HtmxTagHelpers.Tests.Step;

namespace HtmxTagHelpers.Tests;

/// <summary>The scenarios with uploads, state and XPath that the test client and Chromium must agree on.</summary>
internal static class FeatureCases
{
    private static readonly byte[] Large = new byte[1025];
    private static readonly byte[] Small = "small"u8.ToArray();
    private static readonly string[] Keys = ["text", "box", "f", "ids", "query", "missing"];

    public static IEnumerable<LabCase> Uploads()
    {
        yield return new(
            "a limit and a bar",
            h =>
                $"""
                    <form {h.HxPost().Url("/guarded").Target("#out").UploadProgress(
                        "find progress"
                    )}><input name="a" value="1">
                    <label>File <input type="file" name="f" aria-describedby="side" {h.Hx().UploadLimit("1KB")}></label>
                    <progress max="50"></progress><button id="go">x</button><button id="fail" name="fail">x</button>
                    <button id="reset" type="reset">x</button></form>
                    """,
            http => With(_ => { }, "sent", http.Request.Form.ContainsKey("fail") ? 422 : 200)(http),
            Attach("[name=f]", "é.png", Large),
            Click(),
            Click("#reset"),
            Attach("[name=f]", "small.png", Small),
            Click(),
            Click("#fail")
        );
        yield return new(
            "a limit in an ordinary form",
            h =>
                $"""
                    <form method="post" action="/reply" enctype="multipart/form-data">
                    <input type="file" name="f" {h.Hx().UploadLimit("1KB")}><button id="go">x</button></form>
                    """,
            _ => "sent",
            Attach("[name=f]", "large.png", Large),
            Click()
        );
        foreach (var body in new[] { null, "<b>Full</b>", "<html><title>413</title></html>" })
        {
            yield return new(
                $"a 413 with the body '{body}'",
                h =>
                    $"""
                        <form {h.HxPost().Url("/guarded").UploadProgress("#bar")}><input name="a" data-watched>
                        <input type="file" name="f"><button id="go">x</button></form><progress id="bar"></progress>
                        """,
                With(_ => { }, body, 413),
                Fill("[name=a]", "typed"),
                Attach("[name=f]", "small.png", Small),
                Click()
            );
        }
    }

    public static IEnumerable<LabCase> State()
    {
        yield return new(
            "state beside the element's own values",
            h =>
                $"""
                    <div {h.Hx().IncludeState(Keys).Target("#out").Inherit()}>
                    <button id="set" hx-get="/reply/set">x</button><button id="get" hx-get="/reply?Query=own">x</button>
                    <form hx-post="/guarded"><input name="text"><input type="checkbox" name="box"><input name="f.Q" value="own">
                    <button id="post">x</button></form><button id="none" hx-get="/reply" {h.Hx().IncludeState()}>x</button></div>
                    """,
            http => http.Request.Path == "/reply/set" ? With(SetAll, "set")(http) : "done",
            Click("#get"),
            Click("#set"),
            Click("#get"),
            Click("#post"),
            Click("#none")
        );
        yield return new(
            "state through redirects and sign-ins",
            h =>
                $"""
                    <div {h.Hx().IncludeState("a", "b").Target(
                        "#out"
                    ).Inherit()}><p hx-get="/reply" hx-trigger="load"></p>
                    <a id="link" href="/reply/tab?a=1&amp;next=/Lab/other">x</a><button id="go" hx-get="/reply">x</button></div>
                    <button id="keep" hx-get="/reply/persistent?b=2&amp;next=/reply">x</button><button id="drop" hx-get="/reply/remove?a">x</button>
                    <button id="in" hx-get="/reply/in?name=ann">x</button><button id="leave" hx-get="/reply/out">x</button>
                    """,
            StateLab.Echo,
            Click("#link"),
            Click("#keep"),
            Click(),
            Click("#drop"),
            Click(),
            Click("#in"),
            Click(),
            Click("#leave")
        );
    }

    public static IEnumerable<LabCase> XPaths()
    {
        const string Items = "<ul><li>a</li><li title='é'>b</li><li>c</li></ul><svg><path></path></svg>";
        yield return new(
            "XPath targets and selections",
            h =>
                $"""
                    {h.Raw(
                        Items
                    )}<button id="a" hx-get="/reply" hx-target="!xpath:preceding-sibling::ul/li[last()]" hx-select="!xpath://p[2] | i">x</button>
                    <div {h.Hx().Target(
                        "!xpath:id('side')"
                    ).Inherit()}><button id="b" hx-get="/reply" hx-select="!xpath:/html/body/div/*">x</button></div>
                    <button id="c" hx-get="/reply/gone" hx-select="!xpath:i" {ResponseTargets.Status(
                        404,
                        "!xpath://li[contains('a,x', .)]"
                    )}>x</button>
                    """,
            http =>
                With(_ => { }, "<i>0</i><div><p>1</p><p>2</p></div>", http.Request.Path == "/reply" ? 200 : 404)(http),
            Click("#a"),
            Click("#b"),
            Click("#c")
        );
        yield return new(
            "XPath in a response",
            h => $"""{h.Raw(Items)}<button id="go" hx-get="/reply">x</button>""",
            With(
                h =>
                    h.Retarget("!xpath://li[@title = 'é']")
                        .Reselect("!xpath:b[. = 'ü']")
                        .Update("!xpath:../ul", new HtmlString("<li>new</li>"), SwapStyle.AfterBegin)
                        .Update("!xpath://li[position() != 2]", new HtmlString("+"), SwapStyle.BeforeEnd)
                        .Remove("!xpath://path | //*[local-name() = 'svg']"),
                """<b>x</b><b>ü</b><p hx-swap-oob="innerHTML:!xpath://div[i]">1</p><u hx-swap-oob="!xpath://*[@id = 'side']">2</u>"""
            ),
            Click()
        );
    }

    private static void SetAll(HtmxResponseHeaders h) =>
        h.SetState("text", "kept")
            .SetState("box", true)
            .SetState(
                "F",
                new
                {
                    Q = "kept",
                    Price = 1.5m,
                    Note = "é &+",
                }
            )
            .SetState("ids", Enumerable.Range(-1, 3), persistent: true)
            .SetState("query", "kept");
}
