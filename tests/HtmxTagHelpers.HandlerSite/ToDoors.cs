using Microsoft.AspNetCore.Mvc.Routing;

namespace HtmxTagHelpers.HandlerSite;

public sealed class ToDoors : DynamicRouteValueTransformer
{
    public override ValueTask<RouteValueDictionary> TransformAsync(
        HttpContext httpContext,
        RouteValueDictionary values
    ) => new(new RouteValueDictionary { ["page"] = "/Doors", ["handler"] = values["name"] });
}
