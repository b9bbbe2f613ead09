using System.Text.Json.Nodes;
using CsCheck;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Localization.Routing;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.Tests;

/// <summary>A form with an empty verb reaches the handler, values and model state that it reaches without one.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class SameFormTests
{
    private static readonly string[] Fields =
    [
        "text",
        "area",
        "price as text",
        "number",
        "date",
        "moment",
        "box",
        "radios",
        "list",
        "nested",
        "hidden id",
        "disabled",
        "rows",
    ];

    private static readonly Gen<Case> Cases = Gen.Select(
        Seeded.OneOf("", "/shop"),
        Seeded.OneOf(
            "/Binding",
            "/de-DE/second",
            "/fr-FR/second",
            "/Admin/Binding",
            "/binding-action",
            "/de-DE/binding-action"
        ),
        Seeded.OneOf("", "/7", "?id=7", "/7?choice=%C3%A9+%26&x=1&x=2", "?culture=de-DE&id=8"),
        Gen.Bool.Array[Fields.Length],
        Seeded.OneOf("#named", "#plain", "#input", "#other", "#multipart", "#outside", "Enter"),
        Gen.Int[0, 1000],
        (pathBase, path, rest, has, button, edits) =>
            new Case(pathBase + path + rest, new([.. Fields.Where((_, i) => has[i])], button), edits)
    );

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task As_the_browser_sends_it(ulong seed)
    {
        foreach (var tried in Cases.Take(15, seed))
        {
            var expected = await Submit(HtmxVersion.V2, tried);
            foreach (var version in Enum.GetValues<HtmxVersion>())
            {
                var sent = await Submit(version, tried with { Plan = tried.Plan with { UsesHtmx = true } });
                Assert.True(expected == sent, $"{version} {tried}\nbrowser: {expected}\nhtmx:    {sent}");
            }
        }
    }

    [Theory]
    [BothVersions]
    public async Task A_form_at_a_second_route_binds_in_that_routes_culture(HtmxVersion version)
    {
        // Links are generated for a page's last route, which here has no culture.
        static void AddLastRoute(IServiceCollection services)
        {
            AddRoutes(services);
            services.Configure<RazorPagesOptions>(pages => pages.Conventions.AddPageRoute("/Binding", "last"));
        }

        await using var tab = await Site.Variant("binding, linked elsewhere", version, AddLastRoute)
            .Open("/de-DE/second", new Scenario { Form = new(["price as text"], "", UsesHtmx: true) });
        await tab.Fill("#Price", "1,5");
        await tab.Click("#plain");
        Assert.Equal(1.5m, await PriceIn(tab));
    }

    [Theory]
    [BothVersions]
    public async Task A_number_field_with_its_own_request_brings_its_marker(HtmxVersion version)
    {
        await using var tab = await Open(version, "/de-DE/second", new(["own request"], "alone"));
        await tab.Fill("#Price", "1.5");
        await tab.Press("Tab");
        Assert.Equal(1.5m, await PriceIn(tab));
    }

    [Theory]
    [BothVersions("#filtered", 1.5)]
    [BothVersions("#stated", 3.5)]
    public async Task The_marker_goes_with_the_fields_value_and_with_no_other(
        HtmxVersion version,
        string button,
        double price
    )
    {
        await using var tab = await Open(version, "/de-DE/second", new(["filtered"], ""));
        await tab.Fill("#Price", "1.5");
        await tab.Click(button);
        Assert.Equal((decimal)price, await PriceIn(tab));
    }

    private static async Task<decimal> PriceIn(Tab tab) =>
        (decimal)JsonNode.Parse(await tab["#echo"].TextContentAsync())["model"]["Price"];

    private static async Task<string> Submit(HtmxVersion version, Case tried)
    {
        await using var tab = await Open(version, tried.Address, tried.Plan);
        await tab.Run(
            $$"""
            () => {
              let state = {{tried.Edits}};
              const pick = (...choices) => choices[(state = (state * 75 + 74) % 65537) % choices.length];
              for (const field of form.querySelectorAll('input:not([type=hidden],[type=submit]),textarea,option')) {
                if (field.localName === 'option') field.selected = pick(true, false, false);
                else if (/checkbox|radio/.test(field.type)) field.checked = pick(true, false);
                else if (/date/.test(field.type)) field.value = pick(field.value, '');
                else field.value = pick(field.value, '', '1.5', '1,5', ' a+b&c=é€ ', '1234.5');
              }
            }
            """
        );
        await (tried.Plan.Button == "Enter" ? tab["#last"].PressAsync("Enter") : tab.Click(tried.Plan.Button));
        return await tab["#echo"].TextContentAsync();
    }

    private static Task<Tab> Open(HtmxVersion version, string address, FormPlan plan) =>
        Site.Variant("binding", version, AddRoutes).Open(address, new Scenario { Form = plan });

    private static void AddRoutes(IServiceCollection services)
    {
        services.Configure<RazorPagesOptions>(pages =>
            pages.Conventions.AddPageRoute("/Binding", "{culture}/second/{id:int?}")
        );
        services.AddSingleton<OwnPipeline>(app =>
        {
            app.UsePathBase("/shop").UseStaticFiles().UseRouting();
            app.UseRequestLocalization(cultures =>
                cultures
                    .SetDefaultCulture("en-US")
                    .AddSupportedCultures("en-US", "de-DE", "fr-FR")
                    .RequestCultureProviders = [
                    new RouteDataRequestCultureProvider(),
                    cultures.RequestCultureProviders[0],
                ]
            );
            app.MapRazorPages();
            app.MapControllers();
        });
    }

    private sealed record Case(string Address, FormPlan Plan, int Edits);
}
