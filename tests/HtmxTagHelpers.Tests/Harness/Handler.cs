namespace HtmxTagHelpers.Tests;

/// <summary>A reply that writes the response itself, from a controller or a minimal API.</summary>
internal sealed class Handler(Func<HttpResponse, Task> write) : IResult
{
    public Task ExecuteAsync(HttpContext httpContext) => write(httpContext.Response);
}
