using static HtmxTagHelpers.Tests.Step;

namespace HtmxTagHelpers.Tests;

/// <summary>What the test client and Chromium must agree on with the safeguards on.</summary>
internal static class SafeguardCases
{
    public static IEnumerable<LabCase> All()
    {
        yield return Case(
            "a failure's toast",
            "<button id=go hx-post=/reply hx-target=#out>x</button>",
            http => http.Status(500),
            Click()
        );
        yield return Case(
            "a refused tick",
            "<input id=go type=checkbox name=a data-watched hx-post=/reply hx-swap=none>",
            http => http.Status(403),
            Click()
        );
        yield return Case(
            "the same control",
            "<p><button id=go hx-get=/reply?page=2 hx-target='closest p'>Next</button></p>",
            _ =>
                "<button hx-get=/reply?page=1 data-place=back>Back</button><button hx-get=/reply?page=3 data-place=next>Next</button>",
            Click()
        );
        yield return Case(
            "the new content",
            "<button id=go hx-get=/reply hx-target=#own hx-swap=outerHTML>Other</button><p id=own><button hx-get=/reply hx-target=#own hx-swap=outerHTML>Edit</button></p>",
            _ => "<form data-place=form><input name=a data-place=field></form>",
            Click("#own button")
        );
        yield return Case(
            "the place of a removed row",
            "<ul><li><button id=go hx-delete=/reply/1 hx-target='closest li' hx-swap=delete>x</button><li data-place=row><button hx-delete=/reply/2 data-place=delete>x</button></ul>",
            _ => "",
            Click()
        );
        yield return Case(
            "the first invalid field",
            "<form hx-post=/reply hx-swap=outerHTML><button id=go>Save</button></form>",
            http =>
                http.Status(
                    422,
                    "<form><input name=a data-place=a><input name=b data-place=b aria-invalid=true></form>"
                ),
            Click()
        );
        yield return Case(
            "a draft beside a saved row",
            $"<div id=list>{Rows("old")}</div>",
            _ => Rows("old") + "<hr>",
            Fill("#row1 input", "draft"),
            Click("#row2 button")
        );
        yield return Case(
            "a draft beside the page's request",
            $"<div id=list hx-get=/reply hx-trigger=htmx-publish>{Rows("old")}</div>",
            _ => Rows("new"),
            Fill("#row1 input", "draft"),
            Fire("#list", "htmx-publish")
        );
        yield return Case(
            "a draft that the page's request has no place for",
            $"<div id=list hx-get=/reply hx-trigger=htmx-publish>{Rows("old")}</div>",
            _ => "nothing",
            Fill("#row1 input", "draft"),
            Fire("#list", "htmx-publish")
        );
        yield return Case(
            "an ended sign-in beside a draft",
            $"<p id=feed hx-get=/Private hx-trigger=htmx-publish></p>{Rows("old")}",
            _ => "",
            Fill("#row1 input", "draft"),
            Fire("#feed", "htmx-publish")
        );
    }

    private static LabCase Case(string name, string markup, Func<HttpContext, object> reply, params Step[] steps) =>
        new(name, _ => LabCases.Literal(markup), reply, steps);

    private static string Rows(string value) =>
        string.Concat(
            Enumerable
                .Range(1, 2)
                .Select(id =>
                    $"<form id=row{id} hx-post=/reply/{id} hx-target=#list><input name=a value={value} data-watched><button data-place=save{id}>Save</button></form>"
                )
        );
}
