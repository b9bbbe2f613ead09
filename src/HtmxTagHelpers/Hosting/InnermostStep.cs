namespace HtmxTagHelpers;

/// <summary>
/// Runs the endpoint of an htmx request. What is rendered here has the session and the culture, and what is written
/// here passes compression and caching.
/// </summary>
internal static class InnermostStep
{
    public static async Task RunAsync(HttpContext http, RequestDelegate endpoint)
    {
        var gate = http.AddFeature(new UpdateGate(http, ErrorRules.IsReplaced));
        gate.Install();
        TokenNote.AddIfAsked(http);
        try
        {
            try
            {
                await endpoint(http);
            }
            catch (Exception error) when (!gate.HasBody && OversizedUploads.Explains(http, error))
            {
                PendingResponse.Of(http).Drop();
                http.Response.StatusCode = StatusCodes.Status413PayloadTooLarge;
            }

            PendingResponse.RequireRoomToWait(http);
            await RenderAsync(http, gate);
            http.Feature<ViewRenderer>()?.SaveTempData();
            await gate.FinishAsync();
        }
        catch (Exception error)
        {
            await FailAsync(http, error);
            throw;
        }
        finally
        {
            gate.Uninstall();
        }
    }

    /// <summary>Renders what will follow or replace the body, unless that has been done.</summary>
    public static async ValueTask RenderAsync(HttpContext http, UpdateGate gate)
    {
        if (ErrorRules.IsReplaced(http.Response, gate.HasBody))
        {
            await ErrorFragment.Of(http).PrepareAsync(http.Response.StatusCode);
        }

        await gate.RenderAsync();
    }

    private static async Task FailAsync(HttpContext http, Exception error)
    {
        var fragment = ErrorFragment.Of(http);
        fragment.Fail(error);
        if (http.Feature<ErrorGate>() is { IsOpen: false } && !ErrorRules.IsAbort(http, error))
        {
            await fragment.PrepareAsync(ErrorRules.StatusFor(error));
        }
    }
}
