using System.Diagnostics;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.Extensions.Hosting;

namespace HtmxTagHelpers;

/// <summary>
/// The fragment for a failed request. The app's partial view is rendered as near to the handler as the request got,
/// where it has the session, the culture and the user. It is used if the request still ends in the same way.
/// </summary>
internal sealed class ErrorFragment(HttpContext http)
{
    private Exception? _exception;
    private bool _hadSecurityPolicy;
    private Rendering? _prepared;

    /// <summary>Whether the body is the developer exception page.</summary>
    public bool ShowsExceptionPage { get; set; }

    /// <summary>Whether updates wait for this fragment, so that no status code page may take its place.</summary>
    public bool CarriesUpdates { get; private set; }

    /// <summary>The exception, in Development only.</summary>
    private Exception? ShownException =>
        http.RequestServices.GetRequiredService<IHostEnvironment>().IsDevelopment()
            ? _exception ?? http.Feature<IExceptionHandlerFeature>()?.Error
            : null;

    private string? PartialName => HtmxApp.Of(http).Options.Errors.Partial;

    public static ErrorFragment Of(HttpContext http) =>
        http.Feature<ErrorFragment>() ?? http.AddFeature(new ErrorFragment(http));

    /// <summary>Notes an exception, and drops what the handler had set for htmx.</summary>
    public void Fail(Exception error)
    {
        _exception = error;
        CarriesUpdates = false;

        // Error handlers clear the headers, but the page still runs under its policy.
        _hadSecurityPolicy |= http.Response.Headers.ContentSecurityPolicy.Count > 0;
        http.Feature<ViewRenderer>()?.ForgetAction();
        PendingResponse.Of(http).Fail(error);
    }

    public async Task PrepareAsync(int status)
    {
        var exception = ShownException;
        var isPrepared =
            _prepared?.Error is { } earlier && earlier.StatusCode == status && earlier.Exception == exception;
        if (!isPrepared)
        {
            var traceId = Activity.Current?.TraceId.ToString() ?? http.TraceIdentifier;
            _prepared = await RenderAsync(new(status, traceId, exception));
        }

        CarriesUpdates = PendingResponse.UpdatesOf(http) is not null;
    }

    /// <summary>The message for the status that the response has now.</summary>
    public async Task<string> MessageAsync()
    {
        await PrepareAsync(http.Response.StatusCode);
        if (_prepared!.Failure is { } failure)
        {
            Log.ErrorPartialFailed(Log.For(http), PartialName!, failure);
        }

        return _prepared.Html ?? ErrorMarkup.Message(_prepared.Error, Words.Of(http));
    }

    /// <summary>
    /// What developers see below the message. A content security policy would block the page's styles.
    /// </summary>
    public string Details(string? exceptionPage)
    {
        if (ShownException is not { } exception)
        {
            return "";
        }

        var hasPolicy = _hadSecurityPolicy || http.Response.Headers.ContentSecurityPolicy.Count > 0;
        return exceptionPage is null || hasPolicy ? ErrorMarkup.Text(exception) : ErrorMarkup.Frame(exceptionPage);
    }

    private async Task<Rendering> RenderAsync(HtmxError error)
    {
        try
        {
            return new(
                error,
                PartialName is { } name ? await ViewRenderer.Of(http).PartialAsync(name, error) : null,
                null
            );
        }
        catch (Exception failure)
        {
            return new(error, null, failure);
        }
    }

    private sealed record Rendering(HtmxError Error, string? Html, Exception? Failure);
}
