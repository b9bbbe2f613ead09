using System.Text;
using System.Text.Json;
using CsCheck;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>Properties over generated text, from a fixed seed so that every run checks the same cases.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class AnyTextTests
{
    private const int Cases = 60;
    private static readonly string[] Troublesome =
    [
        "js:",
        "javascript:",
        "\"",
        "'",
        "\\",
        "<",
        "/>",
        "&amp;",
        "%41",
        "{",
        "}",
        ",",
        ":",
        " ",
        "\r\n",
        "\u0080",
        "+",
        "#",
        "unset",
        "</hx-partial>",
    ];

    // NUL is no text in HTML or CSS, and a lone surrogate is no Unicode.
    private static readonly Gen<string> Text = Gen.OneOf(
            Gen.OneOf<string>(Troublesome),
            Gen.OneOf(Gen.Int[1, 0xFF], Gen.Int[1, 0xFFFF], Gen.Int[1, 0x10FFFF])
                .Where(Rune.IsValid)
                .Select(char.ConvertFromUtf32)
        )
        .Array[1, 8]
        .Select(parts => string.Concat(parts));

    [Theory]
    [BothVersions]
    public async Task Any_text_comes_back_through_an_attribute_a_value_a_payload_and_a_selector(HtmxVersion version)
    {
        var texts = Text.Take(Cases);
        await using var tab = await Site.On(version)
            .Lab(
                html => $"{Buttons(html, texts)}",
                http =>
                {
                    var text = http.Request.HasFormContentType
                        ? http.Request.Form["text"].ToString()
                        : http.Request.Query["text"].ToString();
                    http.Response.Htmx()
                        .WithTrigger("echo", new { text }, HtmxTriggerTiming.AfterSettle)
                        .Retarget(HxSelector.Id($"a{text}"))
                        .Update(HxSelector.Id($"{text}b"), "_Text", "updated");
                    return "hit";
                }
            );

        // As JSON both ways, so that the test's own transport changes nothing.
        var seen = await tab.Page.EvaluateAsync<string>(
            """
            async json => {
              const results = [];
              for (const [i, text] of JSON.parse(json).entries()) {
                const [target, other] = [`a${text}`, `${text}b`].map(id => document.body.appendChild(Object.assign(document.createElement('p'), { id })));
                let asked;
                window.confirm = question => (asked = question, true);
                const echo = new Promise(resolve => document.addEventListener('echo', event => resolve(event.detail.text), { once: true }));
                document.querySelectorAll('button')[i].click();
                results.push([await echo, asked, target.textContent, other.textContent]);
                target.remove();
                other.remove();
              }
              return JSON.stringify(results);
            }
            """,
            JsonSerializer.Serialize(texts)
        );

        Assert.Equal(
            texts.Select(text => new[] { text, IsCode(text) ? $" {text}" : text, "hit", "updated" }),
            JsonSerializer.Deserialize<string[][]>(seen)
        );
    }

    [Fact]
    public void Any_request_header_is_read_without_an_exception()
    {
        var value = Gen.OneOf(
            Text,
            Gen.String,
            Gen.OneOf<string>(
                "true",
                "%",
                "%E0%A4%A",
                "div#",
                "#",
                "",
                "http://",
                "http://localhost:99999/",
                "http://localhost/%"
            )
        );
        foreach (
            var headers in Gen.Select(
                    Gen.OneOf<string>([.. HtmxRequestHeaders.Keys.All, "HX-Fragment", "Host"]),
                    value.Array[0, 2]
                )
                .Array[1, 12]
                .Take(5000)
        )
        {
            var request = new DefaultHttpContext { Request = { Scheme = "http", Host = new("localhost") } }.Request;
            foreach (var (name, values) in headers)
            {
                request.Headers[name] = values;
            }

            Assert.Null(
                Record.Exception(() =>
                    (
                        JsonSerializer.Serialize(request.GetHtmxHeaders()),
                        request.WantsFragment(),
                        request.IsHtmxNonBoosted()
                    )
                )
            );
            Assert.Matches(@"^(/($|[^/\\])|$)", request.GetHtmxHeaders().LocalCurrentUrl ?? "");
        }
    }

    private static bool IsCode(string text) =>
        text == "unset"
        || text.StartsWith("js:", StringComparison.Ordinal)
        || text.StartsWith("javascript:", StringComparison.Ordinal);

    private static HtmlContentBuilder Buttons(IHtmlHelper html, string[] texts)
    {
        var buttons = new HtmlContentBuilder();
        foreach (var (i, text) in texts.Index())
        {
            buttons
                .AppendHtml("<button ")
                .AppendHtml((i % 2 == 0 ? html.HxGet() : html.HxPost()).Url("/reply").Val("text", text).Confirm(text))
                .AppendHtml("></button>");
        }

        return buttons;
    }
}
