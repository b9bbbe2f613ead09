using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Abstractions;

namespace HtmxTagHelpers;

/// <summary>
/// A form's values, sent only to be validated. The request reaches an endpoint only if <see cref="FieldCheckFilter"/>
/// stands before that endpoint's handler.
/// </summary>
internal sealed class FieldCheck : IEndpointFeature
{
    public const string Header = "HX-Validate";

    private readonly HttpRequest _request;
    private readonly Stream _body;

    private FieldCheck(HttpRequest request) => (_request, _body) = (request, request.Body);

    public Endpoint? Endpoint
    {
        get;
        set => field = value?.RequestDelegate is null ? value : Admit(value);
    }

    public static bool IsAskedBy(HttpContext http) => http.Request.Headers.ContainsKey(Header);

    public static void Install(HttpContext http)
    {
        var check = new FieldCheck(http.Request);

        // Middleware that answers without an endpoint cannot be stopped, so it gets no values to save.
        http.Request.Body = Stream.Null;
        check.Endpoint = http.GetEndpoint();
        http.SetFeature<IEndpointFeature>(check);
    }

    private static Task RefuseAsync(HttpContext http)
    {
        http.Response.StatusCode = StatusCodes.Status400BadRequest;
        http.Response.ContentType = "text/plain; charset=utf-8";
        Log.FieldCheckRefused(Log.For(http), OwnAddress.PathOf(http.Request));
        return http.Response.WriteAsync(
            "hx-validate-fields works with Razor Pages and controllers only. The handler has not run."
        );
    }

    private Endpoint Admit(Endpoint endpoint)
    {
        var filters = endpoint.Metadata.GetMetadata<ActionDescriptor>()?.FilterDescriptors;
        if (filters?.Any(one => one.Filter is FieldCheckFilter) != true)
        {
            return new(RefuseAsync, endpoint.Metadata, endpoint.DisplayName);
        }

        _request.Body = _body;
        return endpoint;
    }
}
