using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers.Tests;

public class TransformerTests
{
    [Fact]
    public async Task A_transformer_on_the_fixed_parts_is_reused_until_the_culture_changes()
    {
        var calls = new GeneratorCalls();
        await using var site = new Site([], services =>
        {
            calls.AddTo(services);
            services.Configure<RouteOptions>(routes => routes.SetParameterPolicy<Translating>("translated"));
            services.AddSingleton<Action<IEndpointRouteBuilder>>(app =>
                app.MapControllerRoute("own", "{controller:translated}/{action}/{id}")
            );
        });

        List<string> links = [];
        using var visitor = site.Visit(markup: html =>
        {
            for (var id = 0; id < 22; id++)
            {
                CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(id < 20 ? "en" : "de");
                links.Add(html.HxGet().Action("PriceList", "Products").RouteValue("id", id).ToString());
            }

            return $"";
        });
        await visitor.Page("/Lab");

        Assert.Equal(
            Enumerable.Range(0, 22).Select(id => $"hx-get=\"/Products-{(id < 20 ? "en" : "de")}/PriceList/{id}\""),
            links
        );
        Assert.InRange(calls.Count, 3, 6);
    }

    private sealed class Translating : IOutboundParameterTransformer
    {
        public string TransformOutbound(object value) => $"{value}-{CultureInfo.CurrentUICulture.Name}";
    }
}
