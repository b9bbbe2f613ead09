using CsCheck;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers.Tests;

/// <summary>Made-up routes and options for the test site's page /Orders/Edit, its Products controller, and named endpoints.</summary>
internal sealed record GeneratedApp(
    string[] Endpoints,
    string[] PageRoutes,
    string[] ActionRoutes,
    string[] Conventional,
    bool[] Options
)
{
    public const int EndpointCount = 12;

    private static readonly Gen<string> Policy = Gen.Frequency(
        (6, Gen.Const("")),
        (
            5,
            Gen.OneOf<string>([
                ":int",
                ":long",
                ":alpha",
                ":guid",
                ":bool",
                ":min(2)",
                ":maxlength(3)",
                ":int:range(1,50)",
                ":regex(^a)",
                ":nonfile",
                ":decimal",
            ])
        ),
        (1, Gen.OneOf<string>([":slug", ":differs"]))
    );

    private static readonly Gen<string> Template = Gen.Select(
            Gen.Shuffle(new[] { "a", "b", "id" }).Select(keys => keys.ToArray()),
            Segment(last: false).Array[0, 2],
            Segment(last: true)
        )
        .Select(
            (keys, first, last) =>
                string.Join(
                    '/',
                    first.Append(last).Select((segment, i) => segment.Replace("KEY", keys[i]).Replace("EXT", $"ext{i}"))
                )
        );

    private static readonly Gen<string> ConventionalTemplate = Gen.Select(
        Gen.OneOf<string>([
            "{controller}/{action}",
            "{controller=Products}/{action=PriceList}",
            "{area:exists}/{controller}/{action}",
            "Shop/{controller}/{action}",
            "{controller:slug}/{action:slug}",
            "{controller:slug=Products}/{action:slug=PriceList}",
            "{controller:odd}/{action:odd}",
        ]),
        Gen.OneOf(Template, Gen.Const("{id?}")),
        (start, end) => $"{start}/{end}"
    );

    public static Gen<GeneratedApp> Any { get; } =
        Gen.Select(
            Template.Array[EndpointCount],
            Template.Array[1, 2],
            Template.Array[1, 2],
            ConventionalTemplate.Array[1, 3],
            Gen.Int[0, 3].Select(n => n == 0).Array[3],
            (endpoints, pages, actions, conventional, options) =>
                new GeneratedApp(endpoints, pages, actions, conventional, options)
        );

    public void AddTo(IServiceCollection services)
    {
        services.PostConfigure<RouteOptions>(routes =>
        {
            (routes.LowercaseUrls, routes.LowercaseQueryStrings, routes.AppendTrailingSlash) = (
                Options[0],
                Options[1],
                Options[2]
            );
            routes.SetParameterPolicy<DiffersFromQ>("differs");
            routes.SetParameterPolicy<OddSegments>("odd");
        });
        services.Configure<RazorPagesOptions>(pages =>
            pages.Conventions.AddPageRouteModelConvention("/Orders/Edit", page =>
            {
                page.Selectors.Clear();
                Array.ForEach(PageRoutes, route =>
                    page.Selectors.Add(new() { AttributeRouteModel = new() { Template = route } })
                );
            })
        );
        services.Configure<MvcOptions>(mvc => mvc.Conventions.Add(new ReviewRoutes(ActionRoutes)));
        services.AddSingleton<Action<IEndpointRouteBuilder>>(app =>
        {
            for (var i = 0; i < Endpoints.Length; i++)
            {
                app.MapGet(Endpoints[i], () => "").WithName($"endpoint{i}");
            }

            for (var i = 0; i < Conventional.Length; i++)
            {
                app.MapControllerRoute($"conventional{i}", Conventional[i], defaults: i == 1 ? new { q = "5" } : null);
            }
        });
    }

    public override string ToString() => System.Text.Json.JsonSerializer.Serialize(this);

    private static Gen<string> Segment(bool last) =>
        Gen.Select(
            Gen.OneOf<string>([
                "5",
                "Items",
                "größe",
                "{KEY§}",
                "{KEY§}",
                "{KEY§}",
                "{KEY§=5}",
                "x-{KEY§}",
                "{KEY§}.{EXT?}",
                .. last ? ["{KEY§?}", "{KEY§?}", "{*KEY§}", "{**KEY§}"] : Array.Empty<string>(),
            ]),
            Policy,
            (form, policy) => form.Replace("§", policy)
        );

    /// <summary>A constraint that reads another value than its own.</summary>
    private sealed class DiffersFromQ : IRouteConstraint
    {
        public bool Match(
            HttpContext httpContext,
            IRouter route,
            string routeKey,
            RouteValueDictionary values,
            RouteDirection routeDirection
        ) => !Equals(values[routeKey], values["q"]);
    }

    /// <summary>A transformer whose results look like a row's value, or like two segments.</summary>
    private sealed class OddSegments : IOutboundParameterTransformer
    {
        public string TransformOutbound(object value) => value is "Products" ? "5" : $"5/{value}";
    }

    /// <summary>Review has a GET and a POST overload, which get the same route or two.</summary>
    private sealed class ReviewRoutes(string[] routes) : IActionModelConvention
    {
        public void Apply(ActionModel action)
        {
            if (action.ActionName == "Review")
            {
                action.Selectors.Single().AttributeRouteModel.Template = routes[
                    action.Parameters.Count % routes.Length
                ];
            }
        }
    }
}
