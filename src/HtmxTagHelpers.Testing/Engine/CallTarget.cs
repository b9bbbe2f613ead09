using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;
using Microsoft.Extensions.DependencyInjection;

namespace HtmxTagHelpers.Testing;

/// <summary>Finds the path and the verb of an endpoint, page handler or action by its name.</summary>
internal static class CallTarget
{
    public static (string Path, string Method) Url(string target, string? method) =>
        target.StartsWith('/')
            ? (target, method ?? "GET")
            : throw new HtmxTestException(
                $"Only a client from CreateHtmxClient() knows the app's names, such as '{target}'. Give a URL that starts with /."
            );

    /// <summary>Takes the values that go into the URL out of <paramref name="values"/>.</summary>
    public static (string Path, string Method) Find(
        IServiceProvider services,
        string target,
        RouteValueDictionary values,
        string? method
    )
    {
        var endpoints = services
            .GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .Where(endpoint => endpoint.Metadata.GetMetadata<ISuppressMatchingMetadata>()?.SuppressMatching != true)
            .ToList();
        var named = endpoints.FindAll(endpoint => NamesOf(endpoint).Contains(target, StringComparer.OrdinalIgnoreCase));
        if (named.Count == 0)
        {
            var names = endpoints.SelectMany(NamesOf).Distinct().Order(StringComparer.Ordinal);
            return target.StartsWith('/')
                ? Url(target, method)
                : throw new HtmxTestException(
                    $"The app has no endpoint, page or action '{target}'. It has: {Markup.Cut(string.Join(", ", names), 1000)}"
                );
        }

        var handler = values["handler"]?.ToString();
        var inArea = named.FindAll(endpoint => Same(AreaOf(endpoint), values["area"]?.ToString()));
        named = inArea.Count > 0 ? inArea : named;
        var verb = ChooseVerb(
            target,
            handler,
            [.. named.SelectMany(endpoint => VerbsOf(endpoint, handler)).Distinct()],
            method
        );
        var binders = services.GetRequiredService<TemplateBinderFactory>();
        foreach (
            var endpoint in named
                .Where(endpoint => VerbsOf(endpoint, handler).Contains(verb))
                .OrderByDescending(endpoint => endpoint.RoutePattern.Parameters.Count)
        )
        {
            if (PathOf(endpoint, binders.Create(endpoint.RoutePattern), values) is { } path)
            {
                return (path, verb);
            }
        }

        throw new HtmxTestException(
            $"The values do not fit the route '{named[0].RoutePattern.RawText}' of '{target}'."
        );
    }

    private static bool Same(string? one, string? other) =>
        string.Equals(one ?? "", other ?? "", StringComparison.OrdinalIgnoreCase);

    private static string? AreaOf(RouteEndpoint endpoint) =>
        endpoint.RoutePattern.RequiredValues.GetValueOrDefault("area")?.ToString();

    private static IEnumerable<string> NamesOf(RouteEndpoint endpoint)
    {
        var metadata = endpoint.Metadata;
        var action = metadata.GetMetadata<ControllerActionDescriptor>();

        // All actions behind a route such as {controller}/{action} carry that route's name.
        var isConventional = action is { AttributeRouteInfo: null };
        string?[] names =
        [
            metadata.GetMetadata<IEndpointNameMetadata>()?.EndpointName,
            isConventional ? null : metadata.GetMetadata<IRouteNameMetadata>()?.RouteName,
            metadata.GetMetadata<PageActionDescriptor>()?.ViewEnginePath,
            action is null ? null : $"{action.ControllerName}.{action.ActionName}",
        ];
        return names.OfType<string>();
    }

    private static IEnumerable<string> VerbsOf(RouteEndpoint endpoint, string? handler)
    {
        if (endpoint.Metadata.GetMetadata<CompiledPageActionDescriptor>() is { } page)
        {
            var verbs = page
                .HandlerMethods.Where(method => Same(method.Name, handler))
                .Select(method => method.HttpMethod.ToUpperInvariant());
            return handler is null ? verbs.Append("GET") : verbs;
        }

        return endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods is { Count: > 0 } stated
            ? stated
            : ["GET", "POST", "PUT", "PATCH", "DELETE"];
    }

    private static string ChooseVerb(string target, string? handler, List<string> accepted, string? asked)
    {
        var subject = handler is null ? $"'{target}'" : $"The handler '{handler}' of '{target}'";
        var verbs = string.Join(", ", accepted);
        return (accepted, asked) switch
        {
            ([], _) => throw new HtmxTestException($"{subject} does not exist."),
            ([var only], null) => only,
            (_, null) => throw new HtmxTestException($"{subject} accepts {verbs}. Give CallAsync the method."),
            _ when accepted.Contains(asked) => asked,
            _ => throw new HtmxTestException($"{subject} does not accept {asked}, only {verbs}."),
        };
    }

    private static string? PathOf(RouteEndpoint endpoint, TemplateBinder binder, RouteValueDictionary values)
    {
        var pattern = endpoint.RoutePattern;
        var isPage = endpoint.Metadata.GetMetadata<PageActionDescriptor>() is not null;
        bool IsInUrl(string key) => pattern.GetParameter(key) is not null || (isPage && Same(key, "handler"));

        var inUrl = new RouteValueDictionary(values.Where(entry => IsInUrl(entry.Key)));
        foreach (var (key, value) in pattern.RequiredValues)
        {
            inUrl[key] = value;
        }

        if (
            binder.GetValues(null, inUrl) is not { } bound
            || !binder.TryProcessConstraints(null, bound.CombinedValues, out _, out _)
            || binder.BindValues(bound.AcceptedValues) is not { } path
        )
        {
            return null;
        }

        inUrl.Where(entry => entry.Value is not null).ToList().ForEach(entry => values.Remove(entry.Key));
        return path;
    }
}
