using static HtmxTagHelpers.Tests.Replies;
using static HtmxTagHelpers.Tests.Step;

namespace HtmxTagHelpers.Tests;

/// <summary>The scenarios that the test client and Chromium must agree on.</summary>
internal static partial class LabCases
{
    private const string New = "<b>new</b>";

    private static readonly object MixedValues = new
    {
        list = new[] { 1, 2 },
        text = "a\"b",
        flag = true,
    };

    private static readonly string[] Styles =
    [
        "innerHTML",
        "textContent",
        "beforebegin",
        "afterbegin",
        "beforeend",
        "afterend",
        "none",
        "delete",
        "outerHTML",
    ];

    public static IEnumerable<LabCase> Requests()
    {
        yield return new(
            "verbs in a form",
            h =>
                $"""
                    <form id="f" action="/reply" {h.Hx().Target("#out").Inherit()}><input name="a" value="1">
                    <button id="get" name="b" value="2" hx-get="/reply?q=1">x</button><button id="post" name="b" value="3" hx-post="/guarded">x</button>
                    <button id="put" type="button" name="b" hx-put="/guarded">x</button><button id="delete" hx-delete="/guarded">x</button>
                    <input id="patch" name="c" hx-patch="/guarded"></form>
                    """,
            _ => New,
            Click("#get"),
            Click("#post"),
            Click("#put"),
            Click("#delete"),
            Fill("#patch", "é & ü")
        );
        yield return new(
            "values, includes and filters",
            h =>
                $"""
                    <div {h.Hx().Val("outer", 1).Header("X-Own-Outer", "o").Target("#out").Inherit()}>
                    <input id="i" name="i" value="1"><p id="p"><input name="j" value="2"><input type="checkbox" name="k"><input name="l" disabled></p>
                    <button id="a" {h.HxPost().Url("/guarded").Include("#i, #p")}>x</button>
                    <button id="b" {h.HxGet().Url("/reply").Vals(MixedValues).Header("X-Own", "v")}>x</button>
                    <button id="c" {h.HxPost().Url("/guarded").Include("closest div").Params("j")}>x</button>
                    <button id="d" {h.HxPost().Url("/guarded").Include("previous p").ParamsExcept("j")}>x</button></div>
                    """,
            _ => New,
            Click("#a"),
            Click("#b"),
            Click("#c"),
            Click("#d")
        );
        yield return new(
            "plain inheritance",
            _ =>
                $$"""
                    <div hx-target="#out" hx-swap="beforeend" hx-vals='{"a":[1,2],"n":null,"o":{"x":1.50} }' hx-headers='{"X-Own":1}'>
                    <button id="a" hx-get="/reply" hx-confirm="Sure?">x</button><p hx-disinherit="hx-target"><button id="b" data-hx-get="/reply" hx-prompt="Why?">x</button></p>
                    <p hx-target:inherited="this" hx-vals:inherited='{"v":1}'><button id="c" hx-get="/reply" hx-vals:append='{"w":2}'>x</button></p></div>
                    <p hx-disable hx-ignore><button id="d" hx-get="/reply">x</button></p>
                    """,
            _ => New,
            Click("#a"),
            Click("#b"),
            Click("#d"),
            Click("#c")
        );
        yield return new(
            "submit buttons",
            h =>
                $"""
                    <form id="f" {h.HxPost().Url("/guarded").Target("#out")}><input name="a" value="1">
                    <input type="file" name="f">
                    <button id="a" name="do" value="a" formaction="/reply/other">x</button><button id="b" formmethod="GET">x</button>
                    <button id="c" formenctype="multipart/form-data">x</button></form><button id="d" form="f" name="do" value="d">x</button>
                    """,
            _ => New,
            Click("#a"),
            Click("#b"),
            Click("#c"),
            Attach("[name=f]", "é \"1\".png", [1, 2]),
            Click("#c"),
            Click("#d")
        );
        yield return new(
            "a kept query",
            h =>
                $"""
                    <form data-htmx-keep-query hx-get="/reply?Q=old&amp;on=1&amp;sort=name" hx-target="#out"><input name="q"><input type="checkbox" name="on">
                    <button id="go">x</button></form>
                    """,
            _ => New,
            Click(),
            Fill("[name=q]", "new"),
            Click()
        );
        yield return new(
            "triggers",
            h =>
                $"""
                    <p id="once" hx-get="/reply/once" hx-trigger="click once">x</p>
                    <div hx-get="/reply/outer" hx-target="#side"><p id="inner" hx-get="/reply/inner" hx-target="#out" hx-trigger="click consume">x</p><p id="plain">x</p></div>
                    <input id="text" name="t" value="same" hx-get="/reply/text" hx-target="#out" hx-trigger="input changed">
                    <p hx-get="/reply/named" hx-trigger="told from:body">x</p><p hx-get="/reply/loaded" hx-trigger="load delay:10ms">x</p>
                    <label id="label" for="tick">x</label><input type="checkbox" id="tick" name="tick" hx-get="/reply/tick" hx-target="#out">
                    """,
            _ => New,
            Click("#once"),
            Click("#once"),
            Click("#inner"),
            Click("#plain"),
            Fire("#out", "told"),
            Fill("#text", "same"),
            Fill("#text", "other"),
            Click("#label"),
            Click("#tick")
        );
        yield return new(
            "polling until 286",
            _ => $"""<button id="go" hx-get="/reply" hx-target="#out">x</button>""",
            http =>
                http.Request.Path == "/reply"
                    ? """<p hx-get="/reply/poll" hx-trigger="every 150ms" hx-sync="this:drop">x</p>"""
                    : With(_ => { }, New, 286)(http),
            AndPoll(Click(), 3)
        );
        yield return new(
            "polling by load",
            _ => $"""<button id="go" hx-get="/reply/0" hx-target="#out">x</button>""",
            http =>
                http.Request.Path.Value[^1] is var n and < '3'
                    ? $"""<p hx-get="/reply/{n - '0' + 1}" hx-trigger="load delay:10ms" hx-swap="outerHTML">x</p>"""
                    : New,
            AndPoll(Click(), 2)
        );
    }

    public static IEnumerable<LabCase> Swaps()
    {
        yield return new(
            "swap styles",
            _ =>
                Literal(
                    string.Concat(
                        Styles.Select(style =>
                            $"""<p id="{style}" hx-get="/reply" hx-swap="{style}" hx-target="next u">x</p><u><i>old</i></u>"""
                        )
                    )
                ),
            _ => "text <b>new</b>",
            [.. Styles.Select(style => Click($"#{style}"))]
        );
        yield return new(
            "selects, titles and preserved elements",
            _ =>
                $"""
                    <button id="a" hx-get="/reply" hx-target="#out" hx-select=".part" hx-select-oob="#side">x</button>
                    <button id="b" hx-get="/reply" hx-target="#out" hx-swap="innerHTML ignoreTitle:true">x</button>
                    """,
            http =>
                $"""<title>{http.Request.Headers["HX-Trigger"]}{http.Request.Headers["HX-Source"]}</title><p class="part"><input data-watched id="kept" hx-preserve="true"></p><p>other</p><div id="side">new side</div>""",
            Click("#a"),
            Fill("#kept", "typed"),
            Click("#b")
        );
        yield return Button("out-of-band elements", _ => """
                main<div id="side" hx-swap-oob="true">1</div><p hx-swap-oob="beforeend:#box"><b>2</b></p>
                <template><p hx-swap-oob="afterbegin:#box"><b>3</b></p></template>
                """);
        yield return Button("only out-of-band elements", _ => """<div id="side" hx-swap-oob="innerHTML">1</div>""");
        yield return new(
            "updates with rows",
            h =>
                $"""
                    <table><tbody id="rows"><tr id="r1"><td>1</td></tr><tr id="r2"><td><button id="go" hx-get="/reply" hx-target="closest tr" hx-swap="outerHTML">x</button></td></tr></tbody></table>
                    <select id="list"></select><p class="all"></p><p class="all"></p>
                    """,
            With(
                h =>
                    h.Update("#rows", new HtmlString("<tr><td>3</td></tr>"), SwapStyle.BeforeEnd)
                        .Remove("#r1")
                        .Update("#list", new HtmlString("<option>o</option>"))
                        .Update(".all", new HtmlString("""<i hx-get="/reply/next" hx-trigger="load"></i>""")),
                HtmxResults.Empty()
            ),
            Click()
        );
        yield return Button(
            "only updates",
            With(h => h.Update("#side", "_Text", "text").Toast("é <b>", ToastKind.Warning), HtmxResults.UpdatesOnly())
        );
        yield return Button(
            "another target, swap and part",
            With(h => h.Retarget("#side").Reswap(SwapStyle.AfterEnd).Reselect("b"), "<i>no</i><b>yes</b>")
        );
        yield return new(
            "events",
            _ =>
                $"""
                    <button id="go" hx-get="/reply" hx-swap="outerHTML">x</button><p hx-get="/reply/next" hx-trigger="early from:body">x</p>
                    <p hx-get="/reply/next" hx-trigger="lateOne from:body">x</p><p hx-get="/reply/next" hx-trigger="never from:body">x</p>
                    """,
            With(
                h =>
                    h.WithTrigger("early", new { id = 1 })
                        .WithTrigger("lateOne", timing: HtmxTriggerTiming.AfterSettle),
                New
            ),
            Click()
        );
        yield return new(
            "dialogs and a reset",
            _ =>
                $"""
                    <button id="go" hx-get="/reply/open" hx-swap="none">x</button>
                    <dialog id="d"><form id="f" hx-post="/guarded" hx-target="#out"><input data-watched name="a" value="first"><button id="save">x</button>
                    <button id="cancel" formmethod="dialog">x</button></form></dialog>
                    """,
            http =>
                http.Request.Method == "GET"
                    ? With(h => h.OpenDialog("#d"), New)(http)
                    : With(h => h.ResetForm("#f").CloseDialog("#d"), New)(http),
            Click(),
            Fill("[name=a]", "typed"),
            Click("#save"),
            Click(),
            Click("#cancel")
        );
        yield return Button(
            "a download",
            With(h => h.Toast("Saved"), Results.File("a,b"u8.ToArray(), "text/csv", "list.csv"))
        );
    }

    public static FormattableString Literal(string html) => $"{new HtmlString(html)}";

    private static LabCase Button(string name, Func<HttpContext, object> reply, params Step[] later) =>
        new(
            name,
            _ => $"""<button id="go" hx-post="/guarded" hx-target="#out">x</button>""",
            reply,
            [Click(), .. later]
        );
}
