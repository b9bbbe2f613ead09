namespace HtmxTagHelpers;

/// <summary>A stream that fails shows the same fragment as any other request.</summary>
internal sealed class StreamFailures : IStreamFailures
{
    public void Report(HttpContext http, Exception error) => UnhandledErrors.Report(http, error);

    public async Task<string> RenderAsync(HttpContext http, Exception error)
    {
        var fragment = new ErrorFragment(http);
        fragment.Fail(error);
        http.Response.StatusCode = ErrorRules.StatusFor(error);
        return await fragment.MessageAsync() + fragment.Details(exceptionPage: null);
    }
}
