using System.Reflection;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Http.Timeouts;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.RateLimiting;

namespace HtmxTagHelpers;

/// <summary>
/// The attributes of a page handler that middleware reads. In an endpoint's metadata, it says whose they are.
/// </summary>
internal sealed class HandlerMetadata(MethodInfo method, object[] attributes)
{
    public MethodInfo Method => method;

    public IReadOnlyList<object> Attributes => attributes;

    public IRequestSizeLimitMetadata? SizeLimit { get; } =
        attributes.OfType<IRequestSizeLimitMetadata>().LastOrDefault();

    /// <summary>Null for a handler that has none of the attributes.</summary>
    public static HandlerMetadata? Of(MethodInfo method) =>
        Array.FindAll(method.GetCustomAttributes(inherit: true), IsForMiddleware) is [_, ..] attributes
            ? new(method, attributes)
            : null;

    public static HandlerMetadata? AppliedTo(HttpContext http) =>
        http.GetEndpoint()?.Metadata.GetMetadata<HandlerMetadata>();

    public static bool Authorizes(object attribute) => attribute is IAuthorizeData or IAuthorizationRequirementData;

    private static bool IsForMiddleware(object attribute) =>
        Authorizes(attribute)
        || attribute
            is IAllowAnonymous
                or EnableRateLimitingAttribute
                or DisableRateLimitingAttribute
                or OutputCacheAttribute
                or IRequestSizeLimitMetadata
                or RequestTimeoutAttribute
                or DisableRequestTimeoutAttribute;
}
