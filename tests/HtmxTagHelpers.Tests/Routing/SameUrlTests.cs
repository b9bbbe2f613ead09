using AngleSharp.Html.Parser;
using CsCheck;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Routing;
using Xunit.Abstractions;

namespace HtmxTagHelpers.Tests;

/// <summary>For made-up routes, options and values, a reused URL is the one that LinkGenerator gives.</summary>
public class SameUrlTests(ITestOutputHelper output)
{
    private const int Apps = 40;
    private const int TablesInApp = 60;
    private const int RowsInTable = 16;

    private static readonly Gen<string> Value = Gen.Frequency(
        (10, Gen.Int[0, 60].Select(number => $"{number}")),
        (
            5,
            Gen.OneOf<string>([
                "5",
                "abc",
                "Abc",
                "a",
                "true",
                "Items",
                "PriceList",
                "1.5",
                "0f8fad5b-d9cb-469f-a165-70867728950e",
            ])
        ),
        (
            4,
            Gen.OneOf<string>([
                null,
                "",
                " ",
                "/",
                "/a",
                "a/b",
                "a/",
                "..",
                "a b",
                "a+b",
                "%2F",
                "%",
                "?a=1",
                "&id=5",
                "#",
                "=",
                "\\",
                "é",
                "É",
                "İ",
                "\u212A",
                "😀",
                "\ud800",
                "\0",
                "\u0085",
                "<\"'>",
                "{a}",
            ])
        ),
        (1, Gen.String[1, 200])
    );

    private static readonly Gen<Target> Targets = Gen.Frequency(
        (
            4,
            Gen.Int[0, GeneratedApp.EndpointCount - 1]
                .Select(i => new Target($"endpoint{i}", [], html => html.HxRoute($"endpoint{i}")))
        ),
        (
            1,
            Gen.Const(
                new Target(null, new() { ["page"] = "/Orders/Edit", ["handler"] = "Row" }, html =>
                    html.HxGet().Page("/Orders/Edit").Handler("Row")
                )
            )
        ),
        (
            1,
            Gen.Const(
                new Target(null, new() { ["controller"] = "Products", ["action"] = "PriceList" }, html =>
                    html.HxGet().Action("PriceList", "Products")
                )
            )
        ),
        (
            1,
            Gen.Const(
                new Target(null, new() { ["controller"] = "Products", ["action"] = "Review" }, html =>
                    html.Hx().Action("Review", "Products")
                )
            )
        ),
        (
            1,
            Gen.Const(
                new Target(
                    null,
                    new()
                    {
                        ["area"] = "Admin",
                        ["controller"] = "Reports",
                        ["action"] = "Totals",
                    },
                    html => html.HxGet().Area("Admin").Action("Totals", "Reports")
                )
            )
        ),
        (
            1,
            Gen.Const(
                new Target("conventional0", new() { ["controller"] = "Products", ["action"] = "PriceList" }, html =>
                    html.HxRoute("conventional0").RouteValues(new { controller = "Products", action = "PriceList" })
                )
            )
        )
    );

    private static readonly Gen<Table> Tables = Gen.Select(
        Targets,
        Gen.Shuffle(new[] { "a", "B", "id", "q", "ext0", "ü &=" })
            .Select(Gen.Int[3, 6], (keys, count) => keys.Take(count).ToArray()),
        Value.Array[6].Array[RowsInTable],
        Value.Array[0, 3],
        Gen.OneOf<string>(["", "", "/app", "/5/a b", "/app/"]),
        (target, keys, rows, ambient, pathBase) => new Table(target, keys, rows, ambient, pathBase)
    );

    [Fact]
    public async Task Any_link_is_what_LinkGenerator_gives_whether_it_is_reused_or_not()
    {
        var rows = new List<Row>();
        foreach (var (index, app) in GeneratedApp.Any.Take(Apps).Index())
        {
            var calls = new GeneratorCalls();
            await using var site = new Site(["Htmx:Antiforgery:OnElements=false"], services =>
            {
                app.AddTo(services);
                calls.AddTo(services);
            });

            foreach (var table in Tables.Take(TablesInApp, (ulong)index))
            {
                using var visitor = site.Visit(markup: html =>
                {
                    rows.AddRange(
                        Render(html, table, calls, $"{app} {table.PathBase} [{string.Join('|', table.Ambient)}]")
                    );
                    return $"";
                });
                await visitor.Page("/Lab");
            }
        }

        Assert.Empty(rows.Where(row => row.Ours != row.Afresh).Take(3));
        Assert.Empty(rows.Where(row => row.Ours.Url is not null && row.Ours.Url != row.Expected).Take(3));

        // We refuse what LinkGenerator gives only if that leads elsewhere: by a conventional route, or by its values.
        // LinkRoundTripTests sends such links.
        var refusals = rows.Where(row => row.Ours.Url is null && row.Expected is not null && row.IsEndpoint);
        Assert.Empty(
            refusals
                .Where(row => !row.Ours.Error.Contains($"the URL '{row.Expected}'", StringComparison.OrdinalIgnoreCase))
                .Take(3)
        );

        var (reused, generated, refused) = (
            rows.Count(row => row.WasReused),
            rows.Count(row => !row.WasReused && row.Ours.Url is not null),
            rows.Count(row => row.Ours.Url is null)
        );
        output.WriteLine($"{rows.Count} links: {reused} reused, {generated} generated, {refused} refused.");
        Assert.All([reused, generated, refused], count => Assert.InRange(count, rows.Count / 20, rows.Count));
    }

    private static List<Row> Render(IHtmlHelper html, Table table, GeneratorCalls calls, string setting)
    {
        var http = html.ViewContext.HttpContext;
        var generator = http.RequestServices.GetRequiredService<LinkGenerator>();
        http.Request.PathBase = table.PathBase;
        foreach (var (key, value) in "id a q".Split(' ').Zip(table.Ambient))
        {
            http.Request.RouteValues[key] = value;
        }

        var links = table.Rows.Select(row => table.Keys.Zip(row).ToDictionary()).ToList();
        var rows = links.ConvertAll(values =>
        {
            var before = calls.Count;
            var ours = Outcome.Of(table.Target.Begin(html).RouteValues(values));
            var wasReused = calls.Count == before && ours.Url is not null;

            // The view's calls come first, and the page or action is added last.
            var given = table.Target.Route is null
                ? values.Concat(table.Target.Values)
                : table.Target.Values.Concat(values);
            var ordered = new RouteValueDictionary(given);
            var expected = generator.GetPathByRouteValues(http, table.Target.Route, ordered)
                ?? (table.IsEndpoint ? generator.GetPathByName(http, table.Target.Route, ordered) : null);
            return new Row(
                ours,
                null,
                expected,
                wasReused,
                table.IsEndpoint,
                $"{setting} {table.Target.Route} {string.Join(' ', given)}"
            );
        });

        // A changed ambient value ends all reuse, so this gives each verb and refusal afresh.
        return
        [
            .. rows.Select(
                (row, i) =>
                {
                    http.Request.RouteValues["unused"] = $"{i}";
                    var before = calls.Count;
                    var afresh = Outcome.Of(table.Target.Begin(html).RouteValues(links[i]));
                    Assert.True(afresh.Url is null || calls.Count > before);
                    return row with { Afresh = afresh };
                }
            ),
        ];
    }

    private sealed record Target(
        string Route,
        Dictionary<string, string> Values,
        Func<IHtmlHelper, HtmxAttributes> Begin
    );

    private sealed record Table(Target Target, string[] Keys, string[][] Rows, string[] Ambient, string PathBase)
    {
        public bool IsEndpoint => Target.Values.Count == 0;
    }

    private sealed record Row(
        Outcome Ours,
        Outcome Afresh,
        string Expected,
        bool WasReused,
        bool IsEndpoint,
        string Case
    );

    private sealed record Outcome(string Verb, string Url, string Error)
    {
        public static Outcome Of(HtmxAttributes attributes)
        {
            try
            {
                var attribute = new HtmlParser()
                    .ParseDocument($"<b {attributes}>")
                    .QuerySelector("b")
                    .Attributes.Single();
                return new(attribute.Name, attribute.Value, null);
            }
            catch (HtmxException error)
            {
                return new(null, null, error.Message);
            }
        }
    }
}
