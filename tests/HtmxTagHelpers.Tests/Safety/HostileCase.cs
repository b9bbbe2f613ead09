using System.Text.Encodings.Web;
using System.Text.Json;
using CsCheck;

namespace HtmxTagHelpers.Tests;

/// <summary>A way in which an answer, or a part of it, gets into the page.</summary>
internal enum Passage
{
    UsualTarget,
    ResponseTarget,
    AppsResponseTargets,
    Retarget,
    BesideUpdate,
    Overtaken,
    LostTarget,
    BoostedLink,
    BoostedForm,
    Back,
    XPathSelect,
    Upload,
    Exception,
    Toast,
    UpdateText,
    Stream,
    RefreshInPlace,
    Postponed,
}

/// <summary>A user's hostile text, the answer that carries it, and its way into the page.</summary>
/// <param name="Id">Each piece of script in the text calls <c>ran</c> with this and one more digit.</param>
/// <param name="Passage">The way.</param>
/// <param name="Status">The answer's status.</param>
/// <param name="Type">The answer's content type, or none. Only in HTML has the app encoded the text.</param>
/// <param name="Swap">The element's swap style, as htmx 4 spells it.</param>
/// <param name="Text">The user's text.</param>
internal sealed record HostileCase(int Id, Passage Passage, int Status, string Type, string Swap, string Text)
{
    private const string Html = "text/html";

    private static readonly JsonSerializerOptions AsMvcWrites = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    // A $ stands for the case's id.
    private static readonly Gen<string> Texts = Gen.Select(
        Seeded.OneOf(
            "",
            "No user named ",
            "<body>",
            "No user named <body onclick=ran($0)>",
            "<html onclick=ran($0)>",
            "<!doctype html><html onclick=ran($0)><body>",
            "<head><script>ran($0)</script></head>",
            "<html><head><script>ran($0)</script></head>",
            "</template>",
            "<tr><td>"
        ),
        Seeded.OneOf(
            "{0}",
            "<p>{0}</p>",
            "<p id=side hx-swap-oob=true>{0}</p>",
            "<p data-hx-swap-oob=beforeend:#side>{0}</p>",
            "<hx-partial hx-target=#side>{0}</hx-partial>",
            "</hx-partial></template>{0}",
            "<p title=\"<hx-a onclick=ran($4) \">{0}</p>"
        ),
        (start, around) =>
            start
            + around.Replace(
                "{0}",
                "<img src=data:, onerror=ran($1)><svg onload=ran($2)></svg><script>ran($3)</script>"
            )
    );

    private static readonly Gen<string> Types = Seeded.OneOf(
        "text/plain",
        "text/plain; charset=utf-8",
        "text/plain; name=html",
        "text/csv",
        "application/json",
        "application/problem+json",
        null,
        Html
    );

    private static readonly Gen<string> Swaps = Seeded.OneOf(
        "innerHTML",
        "outerHTML",
        "beforeend",
        "afterend",
        "textContent",
        "textContent",
        "none",
        "delete",
        "innerMorph",
        "outerMorph"
    );

    public bool IsError => Status >= 400;

    /// <summary>The text as Razor writes it, in an element and in attributes.</summary>
    public string Encoded
    {
        get
        {
            var text = HtmlEncoder.Default.Encode(Text);
            var breakOut = HtmlEncoder.Default.Encode(Tripwire.BreaksOutOfAttribute((Id * 10) + 5));
            return $"<p title=\"{text}\">{text}<i title=\"{breakOut}\"></i></p>";
        }
    }

    public string Body =>
        Type switch
        {
            Html => Encoded,
            "application/json" => JsonSerializer.Serialize(Text, AsMvcWrites),
            "application/problem+json" => JsonSerializer.Serialize(new { detail = Text }, AsMvcWrites),
            _ => Text,
        };

    /// <summary>Some cases for each passage. A case's id is its index.</summary>
    public static HostileCase[] Generate(ulong seed, bool hasSafeguards) =>
        [
            .. Enum.GetValues<Passage>()
                .SelectMany(passage =>
                    Through(passage).Take(CountFor(passage, hasSafeguards), (seed * 100) + (ulong)passage)
                )
                .Select((one, id) => one with { Id = id, Text = one.Text.Replace("$", id > 0 ? $"{id}" : "") }),
        ];

    public static int IdOf(int mark) => mark / 10;

    public override string ToString() => $"{Passage} {Status} ({Type}) {Swap}: {Text}";

    /// <summary>Whether nothing may run at all, because it is we who show the text or keep it away.</summary>
    public bool IsOurs(bool hasSafeguards, bool hasErrorTarget) =>
        Passage switch
        {
            _ when HasFixedAnswer(Passage) => true,
            Passage.BoostedLink or Passage.BoostedForm or Passage.Back when hasSafeguards => true,
            _ when !IsError => false,
            _ when hasSafeguards => true,
            Passage.Upload when Status == 413 => true,
            // The server makes one body of the text and the update.
            Passage.BesideUpdate when Type?.StartsWith("text/plain", StringComparison.Ordinal) ?? true => true,
            Passage.ResponseTarget or Passage.AppsResponseTargets or Passage.Retarget or Passage.Back => false,
            _ => hasErrorTarget && Status != 422,
        };

    /// <summary>In these the library or the framework writes the text into the answer, so only the text varies.</summary>
    private static bool HasFixedAnswer(Passage passage) => passage >= Passage.Exception;

    private static int CountFor(Passage passage, bool hasSafeguards) =>
        passage switch
        {
            _ when HasFixedAnswer(passage) => 1,
            Passage.Overtaken or Passage.BoostedLink or Passage.BoostedForm or Passage.Back => hasSafeguards ? 10 : 3,
            _ => 5,
        };

    private static Gen<HostileCase> Through(Passage passage)
    {
        var statuses = passage switch
        {
            Passage.Exception => Seeded.OneOf(500),
            _ when HasFixedAnswer(passage) => Seeded.OneOf(200),
            Passage.ResponseTarget or Passage.AppsResponseTargets => Seeded.OneOf(400, 404, 413, 422, 500),
            Passage.Upload => Seeded.OneOf(413, 413, 413, 422),
            Passage.Overtaken or Passage.LostTarget or Passage.Back => Seeded.OneOf(200, 200, 200, 200, 400, 422, 500),
            _ => Seeded.OneOf(200, 200, 400, 404, 413, 422, 500),
        };
        var swaps = passage switch
        {
            _ when HasFixedAnswer(passage) => Seeded.OneOf("innerHTML"),
            // With any other style htmx alone would run the text too.
            Passage.Overtaken => Gen.OneOf(Seeded.OneOf("textContent"), Swaps),
            _ => Swaps,
        };
        return Gen.Select(
            statuses,
            HasFixedAnswer(passage) ? Seeded.OneOf(Html) : Types,
            swaps,
            Texts,
            (status, type, swap, text) => new HostileCase(0, passage, status, type, swap, text)
        );
    }
}
