using Microsoft.AspNetCore.Builder;

namespace HtmxTagHelpers;

/// <summary>Conventions for minimal API endpoints and their groups.</summary>
public static class HtmxEndpointConventionBuilderExtensions
{
    /// <summary>
    /// Adds an <see cref="HtmxRequestAttribute"/>. Unlike the attribute, it keeps the compiler from warning of two
    /// endpoints on one route.
    /// </summary>
    public static TBuilder RequireHtmx<TBuilder>(this TBuilder builder, string? target = null, string? trigger = null)
        where TBuilder : IEndpointConventionBuilder =>
        builder.WithMetadata(new HtmxRequestAttribute { Target = target, Trigger = trigger });
}
