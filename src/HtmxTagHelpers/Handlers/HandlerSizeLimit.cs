using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Filters;

namespace HtmxTagHelpers;

/// <summary>
/// Lets a handler's [RequestSizeLimit] win. Routing has set it, but the page's or a global one is a filter that sets its
/// own afterwards.
/// </summary>
internal sealed class HandlerSizeLimit : IAuthorizationFilter, IOrderedFilter
{
    // After [RequestSizeLimit] at 900, and before antiforgery reads the form at 1000.
    public int Order => 901;

    public void OnAuthorization(AuthorizationFilterContext context)
    {
        var http = context.HttpContext;
        if (
            HandlerMetadata.AppliedTo(http)?.SizeLimit is { } limit
            && http.Feature<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body
        )
        {
            body.MaxRequestBodySize = limit.MaxRequestBodySize;
        }
    }
}
