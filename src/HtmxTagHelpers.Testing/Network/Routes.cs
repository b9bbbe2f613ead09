using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace HtmxTagHelpers.Testing;

/// <summary>Asks the app's router where a request would go, and runs no handler.</summary>
internal sealed class Routes
{
    private readonly IServiceProvider _services;
    private readonly PathString _pathBase;
    private readonly Lazy<RequestDelegate> _match;

    /// <param name="http">A request that the app has routed.</param>
    public Routes(HttpContext http)
    {
        // The request's own scope ends with it.
        _services = http.RequestServices.GetRequiredService<IServiceScopeFactory>().CreateScope().ServiceProvider;
        _pathBase = http.Request.PathBase;
        _match = new(Build);
    }

    /// <summary>The status with which routing would refuse the request: 404 or 405. Null where it has a handler.</summary>
    public async Task<int?> RefusalOf(Request request)
    {
        var (method, url) = (request.Method, request.Url);
        var path = PathString.FromUriComponent(url);
        var http = new DefaultHttpContext { RequestServices = _services };
        http.Request.Method = method;
        http.Request.Host = HostString.FromUriComponent(url);
        http.Request.Path = path.StartsWithSegments(_pathBase, out var rest) ? rest : path;
        request.Headers.ToList().ForEach(header => http.Request.Headers[header.Key] = header.Value);
        await _match.Value(http);
        if (http.GetEndpoint() is not RouteEndpoint endpoint)
        {
            return http.GetEndpoint() is null ? StatusCodes.Status404NotFound : StatusCodes.Status405MethodNotAllowed;
        }

        // A page takes every verb, and renders itself where it has no handler for it.
        var handler = http.GetRouteValue("handler")?.ToString() ?? FormValues.InQueryOf(url).Get("handler");
        var handlers = endpoint.Metadata.GetMetadata<CompiledPageActionDescriptor>()?.HandlerMethods;
        var isHandled = handlers?.Any(known =>
            HttpMethods.Equals(known.HttpMethod, method)
            && (known.Name is null || known.Name.Equals(handler, StringComparison.OrdinalIgnoreCase))
        );
        return isHandled == false && handler is not null ? StatusCodes.Status405MethodNotAllowed : null;
    }

    // The router itself runs an endpoint that is marked ShortCircuit, so it gets copies that do nothing.
    private RequestDelegate Build()
    {
        var copies = _services
            .GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .Select(real => new RouteEndpoint(
                _ => Task.CompletedTask,
                real.RoutePattern,
                real.Order,
                real.Metadata,
                real.DisplayName
            ));
        var app = new ApplicationBuilder(_services).UseRouting();
        app.Properties.Values.OfType<IEndpointRouteBuilder>()
            .Single()
            .DataSources.Add(new DefaultEndpointDataSource(copies));
        app.Run(_ => Task.CompletedTask);
        return app.Build();
    }
}
