using CsCheck;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers.Tests;

/// <summary>Makes a link, resolves it as a browser does, and sends it. Its handler gets its values, or it was refused.</summary>
public class LinkRoundTripTests
{
    private static readonly string[] Pieces =
    [
        .. ". .. ... a A 7 all a.b % %20 %2e %2F / \\ ? # & + ; ü".Split(' '),
        " a",
    ];

    private static readonly string[] Segments =
    [
        "{a}",
        "{a}",
        "x/{a}",
        "{a}/x",
        "{a}.{type?}",
        "{a}/{b}",
        "{a}/{b?}",
        "{a}/{*b}",
        "{a}/{**b}",
        "{a=all}",
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task The_named_handler_gets_the_same_values_or_the_link_is_refused(int seed)
    {
        var templates = Seeded.OneOf(Segments).Take(12, (ulong)seed).Select((rest, i) => $"trip{i}/{rest}").ToArray();
        var site = Site.Variant(
            $"round trip {seed}",
            HtmxVersion.V2,
            services => services.AddSingleton(Map(templates)),
            "environment=Production",
            "Site:PathBase=/app"
        );
        var targets = templates.Select(ToRoute).Concat(CompiledTargets()).ToArray();
        var value = Seeded.OneOf(Pieces).Array[1, 3].Select(string.Concat);
        var (reached, refused) = (0, 0);

        // Several links of one shape on a page, since later ones reuse the first one's URL.
        foreach (
            var (target, rows) in Gen.Select(Seeded.OneOf(targets), Gen.Select(value, value).Array[8])
                .Take(80, (ulong)seed)
        )
        {
            FormattableString Markup(IHtmlHelper html) =>
                $"{html.Raw(string.Concat(rows.Select(row => $"<p {target.Link(html.HxPost(), row.Item1, row.Item2)}></p>")))}";
            using var visitor = site.Visit(markup: Markup);
            var page = await visitor.Page("/app/Bare");
            foreach (var (element, (a, b)) in page.QuerySelectorAll("p").Zip(rows))
            {
                if (element.GetAttribute("hx-post") is not { } url)
                {
                    Assert.True(site.Warnings.Count >= ++refused, "A refused link was not logged.");
                    continue;
                }

                var address = new AngleSharp.Dom.Url(new AngleSharp.Dom.Url(site.Address.AbsoluteUri), url);
                Assert.Equal(site.Address.Authority, address.Host);
                var answer = await visitor.Post(address.Href);
                Assert.True(
                    Same(target.Expected(a, b), answer.Body),
                    $"{target.Expected(a, b)} went to {url}: {answer.Status} {answer.Body}"
                );
                reached++;
            }
        }

        Assert.InRange(refused, 10, reached / 3);
    }

    /// <summary>The manual's exception: a slash in a route value arrives as %2F.</summary>
    private static bool Same(string sent, string bound) => sent.Replace("%2F", "/") == bound.Replace("%2F", "/");

    private static Target ToRoute(string template) =>
        new((link, a, b) => link.Route(template).RouteValues(new { a, b }), (a, b) => $"{template} a={a} b={b}");

    private static Target[] CompiledTargets() =>
        [
            new(
                (link, a, _) => link.Area("Admin").Action("Clear", "News").RouteValue("id", a),
                (a, _) => $"admin-news id={a}"
            ),
            new((link, a, _) => link.Action("Clear", "News").RouteValue("id", a), (a, _) => $"news id={a}"),
            new((link, a, _) => link.Page("/Links/Band").RouteValue("name", a), (a, _) => $"band name={a}"),
            new(
                (link, a, _) => link.Page("/Links/Task").Handler("Draft").RouteValue("id", a.Length),
                (a, _) => $"draft id={a.Length}"
            ),
        ];

    /// <summary>Each route has neighbours that a wrong URL would reach.</summary>
    private static Action<IEndpointRouteBuilder> Map(string[] templates) =>
        app =>
        {
            foreach (var template in templates)
            {
                app.MapPost(template, (HttpRequest request) =>
                        $"{template} a={Bound(request, "a")} b={Bound(request, "b")}"
                    )
                    .WithName(template);
                var prefix = template.Split('/')[0];
                app.MapPost($"{prefix}/7", () => "a literal neighbour");
                app.MapPost($"{prefix}/x/{{number:int}}", () => "a neighbour for numbers");
            }
        };

    private static string Bound(HttpRequest request, string name) =>
        request.RouteValues[name] as string ?? request.Query[name];

    private sealed record Target(
        Func<HtmxAttributes, string, string, HtmxAttributes> Link,
        Func<string, string, string> Expected
    );
}
