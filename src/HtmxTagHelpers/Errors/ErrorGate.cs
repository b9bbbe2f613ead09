using System.Text;
using Microsoft.Net.Http.Headers;
using Keys = HtmxTagHelpers.HtmxResponseHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>
/// Gives a failed htmx request a short fragment. It stands outside the app's own error handling, which still logs and
/// sets headers; our script then brings the fragment to the error target.
/// </summary>
internal sealed class ErrorGate(HttpContext http) : BodyGate(http)
{
    private static readonly string[] HeadersOfOldBody =
    [
        HeaderNames.ContentEncoding,
        HeaderNames.ContentLength,
        HeaderNames.ContentDisposition,
        HeaderNames.ETag,
        HeaderNames.LastModified,
    ];

    private int _heldStatus;

    private HttpResponse Response => Http.Response;

    private bool CanAnswer => !IsOpen && !Response.HasStarted;

    public static async Task RunAsync(HttpContext http, RequestDelegate next)
    {
        var gate = http.AddFeature(new ErrorGate(http));
        gate.Install();
        try
        {
            await next(http);
            await gate.FinishAsync();
        }
        catch (Exception error) when (gate.CanAnswer && !ErrorRules.IsAbort(http, error))
        {
            gate.AnswerAsServerWould(error);
            await gate.WriteFragmentAsync(exceptionPage: null);
        }
        finally
        {
            gate.Uninstall();
        }
    }

    protected override int CapacityFor(FirstWrite write)
    {
        var isFile = write == FirstWrite.File && !ErrorRules.IsErrorPage(Http);
        if (isFile || !ErrorRules.IsReplaced(Response, hasBody: true))
        {
            return 0;
        }

        _heldStatus = Response.StatusCode;
        return Response.Capacity();
    }

    protected override ValueTask SendAsync()
    {
        if (CanAnswer && ErrorRules.IsReplaced(Response, hasBody: false))
        {
            var showsExceptionPage = Http.Feature<ErrorFragment>()?.ShowsExceptionPage == true && !Held.IsEmpty;
            return WriteFragmentAsync(showsExceptionPage ? Encoding.UTF8.GetString(Held.Span) : null);
        }

        if (IsHolding && Response.StatusCode != _heldStatus)
        {
            // Middleware has put another response in its place, such as a redirect.
            Response.ContentLength = null;
            return default;
        }

        return ReleaseAsync();
    }

    private void AnswerAsServerWould(Exception error)
    {
        UnhandledErrors.Report(Http, error);
        ErrorFragment.Of(Http).Fail(error);
        Response.Clear();
        Response.StatusCode = ErrorRules.StatusFor(error);
    }

    private async ValueTask WriteFragmentAsync(string? exceptionPage)
    {
        AfterPipeline.RestoreRequest(Http);
        var fragment = ErrorFragment.Of(Http);
        var message = await fragment.MessageAsync();
        var updates = await PendingResponse.Of(Http).Updates.TakeHtmlAsync();
        SetFragmentHeaders();

        // Started first, because some apps set their content security policy only then.
        Open();
        await Original.StartAsync();
        await Original.Stream.WriteAsync(Encoding.UTF8.GetBytes(message + fragment.Details(exceptionPage) + updates));
    }

    private void SetFragmentHeaders()
    {
        foreach (var header in HeadersOfOldBody)
        {
            Response.Headers.Remove(header);
        }

        Response.ContentType = HtmlBody.ContentType;
        Response.Headers.CacheControl = "no-store";
        Response.Headers[Keys.Error] = "true";
        if (Response.StatusCode != StatusCodes.Status422UnprocessableEntity)
        {
            // The page stays, so its URL must too.
            Response.Htmx().PreventPush();
        }
    }
}
