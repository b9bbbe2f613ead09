using static HtmxTagHelpers.Tests.Replies;
using static HtmxTagHelpers.Tests.Step;

namespace HtmxTagHelpers.Tests;

/// <summary>Scenarios of keys, the focus and selectors, for the test client and Chromium to agree on.</summary>
internal static class UserCases
{
    private const string Asks = "hx-target=#out hx-swap=beforeend";

    public static IEnumerable<LabCase> Keys()
    {
        yield return Case(
            "Enter in a form",
            $"""
            <form hx-post=/reply {Asks}><input id=a name=a value=1><input id=c type=checkbox name=c>
            <textarea id=t name=t></textarea><button type=button name=b value=no>x</button>
            <button name=b value=first>x</button><button id=second name=b value=second>x</button></form>
            """,
            Press("#a", "Enter"),
            Press("#t", "Enter"),
            Press("#c", "Enter"),
            Press("#second", "Enter")
        );
        yield return Case(
            "Enter where no button can be pressed",
            $"""
            <form hx-post=/reply/two {Asks}><input id=two name=a><input name=b></form>
            <form hx-post=/reply/off {Asks}><input id=off name=a><button disabled>x</button></form>
            <form hx-post=/reply/one {Asks}><input id=one name=a><input type=hidden name=b></form>
            <a id=link href=/Lab/other>x</a>
            """,
            Press("#two", "Enter"),
            Press("#off", "Enter"),
            Press("#one", "Enter"),
            Press("#link", "Enter")
        );
        yield return Case(
            "filters on keys",
            $"""
            <p hx-get=/reply/escape hx-trigger="keyup[key=='Escape'] from:body" {Asks}></p>
            <input id=other><input id=q name=q hx-get=/reply/enter {Asks}
              hx-trigger="keydown[keyCode==13&&!shiftKey], keyup[ctrlKey&&key=='Enter']">
            <input id=s type=search name=s value=x hx-get=/reply/search hx-trigger=search {Asks}>
            """,
            Fill("#other", "a"),
            Fill("#q", "b"),
            Press("#q", "Enter"),
            Press("#other", "Escape"),
            Press("#s", "Enter"),
            Press("#s", "Escape")
        );
        yield return Case(
            "Escape in a dialog",
            $"""
            <button id=go data-place=opener commandfor=d command=show-modal>x</button>
            <dialog id=d hx-get=/reply/closed hx-trigger=close {Asks}><input id=a data-place=field></dialog>
            """,
            Click(),
            Press("#a", "Escape")
        );
        yield return Case(
            "Tab",
            $"""
            <input id=a data-place=a hx-get=/reply/left hx-trigger=blur {Asks}><input hidden><input disabled><input tabindex=-1>
            <details><summary data-place=summary>x</summary><input></details>
            <input type=radio name=r><input type=radio name=r checked data-place=radio><input type=radio name=r>
            <a href=/x data-place=link hx-get=/reply/entered hx-trigger=focus {Asks}>x</a>
            """,
            Press("#a", "Tab"),
            Press("summary", "Tab"),
            Press(":checked", "Tab")
        );
    }

    public static IEnumerable<LabCase> Focus()
    {
        yield return Case(
            "clicks move the focus and the mouse",
            $"""
            <input id=a data-place=a hx-get=/reply/focus hx-trigger=focus {Asks}><label for=a>Name</label>
            <div hx-get=/reply/left hx-trigger=focusout {Asks}><input id=b data-place=b></div>
            <p id=text hx-get=/reply/over hx-trigger=mouseenter {Asks}>text</p>
            """,
            Click("#a"),
            Click("#a"),
            Click("#b"),
            Click("#text"),
            Click("label")
        );
        yield return Case(
            "autofocus and a swapped button",
            "<button id=go hx-get=/reply hx-swap=outerHTML>x</button>",
            Click(),
            Click()
        ) with
        {
            Reply = http =>
                http.Request.Query.Count == 0
                    ? "<button id=go data-place=twin hx-get=/reply?again hx-target=#out>x</button>"
                    : "<input autofocus data-place=new>",
        };
        yield return Case(
            "a focus command",
            $"<button id=go hx-get=/reply {Asks}>x</button><input id=a data-place=a hx-get=/reply/next hx-trigger=focus {Asks}>",
            Click()
        ) with
        {
            Reply = With(h => h.Focus("#a"), "x"),
        };
    }

    public static IEnumerable<LabCase> Oddities()
    {
        yield return Case(
            "forms that the parser takes apart",
            $"""
            <table><tr><form hx-post=/reply/first {Asks}><td><input name=a value=1></td><td><button id=go>x</button></td></form></tr>
            <tr><form hx-post=/reply/second {Asks}><td><input id=b name=b value=2><button>x</button></td></form></tr></table>
            <input name=outside value=3>
            """,
            Click(),
            Press("#b", "Enter")
        );
        yield return Case(
            "such a form in a response",
            $"<button id=go hx-get=/reply hx-target=#out>x</button>",
            Click(),
            Click("#save")
        ) with
        {
            Reply = _ =>
                "<table><tr><form hx-post=/reply/next><td><input name=a value=1><button id=save>x</button></td></form></tr></table>",
        };
        yield return Case(
            "Back after a reload",
            "<button id=go hx-get=/reply hx-target=#out hx-push-url=/Lab/pushed>x</button>",
            Click(),
            Reload,
            Back
        );
        yield return Case(
            "an empty query",
            "<input id=q name=q hx-get=? hx-select=#side hx-target=#out>",
            Fill("#q", "a")
        );
        yield return Case(
            "words as selectors",
            $"""
            <p id=one><button hx-get=/reply/1 {Asks}><b>Edit</b> row</button></p>
            <p id=two><button hx-get=/reply/2 {Asks}>edit&nbsp; row</button><button hx-get=/reply/3 {Asks}>Don't save</button></p>
            <input type=submit value=Send hx-get=/reply/4 {Asks}><button hx-get=/reply/5 {Asks}>Go</button>
            <button hx-get=/reply/6 {Asks}>Go >> on</button>
            """,
            Click("#one >> text=edit"),
            Click("#two>>text=EDIT ROW"),
            Click("text=Don't save"),
            Click("text=send"),
            Click("text=\"Go\""),
            Click("body >> text='Go >> on'")
        );
        yield return Case(
            "a popover",
            $"<button id=go popovertarget=p>x</button><div id=p popover><button id=in hx-get=/reply {Asks}>x</button></div>",
            Click(),
            Click("#in")
        );
    }

    private static LabCase Case(string name, string html, params Step[] steps) =>
        new(name, _ => LabCases.Literal(html), _ => "x", steps);
}
