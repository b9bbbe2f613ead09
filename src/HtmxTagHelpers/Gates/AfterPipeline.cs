using System.Globalization;
using Microsoft.AspNetCore.Localization;

namespace HtmxTagHelpers;

/// <summary>For what middleware or an exception handler asks for, when no endpoint is left to render it.</summary>
internal static class AfterPipeline
{
    /// <summary>Brings back the path base and the culture, which middleware takes away on its way out.</summary>
    public static void RestoreRequest(HttpContext http)
    {
        if (http.Feature<UpdateGate>() is { } endpoint)
        {
            http.Request.PathBase = endpoint.PathBase;
        }

        if (http.Feature<IRequestCultureFeature>()?.RequestCulture is { } culture)
        {
            CultureInfo.CurrentCulture = culture.Culture;
            CultureInfo.CurrentUICulture = culture.UICulture;
        }
    }

    public static async Task SendUpdatesAsync(HttpContext http, UpdateQueue updates)
    {
        var response = http.Response;
        if (UpdateObstacles.InHeaders(response) is { } obstacle)
        {
            updates.DropWithWarning(obstacle);
        }
        else if (response.HasStarted || response.ContentType is not null)
        {
            updates.DropWithWarning("the response was written outside an endpoint");
        }
        else
        {
            RestoreRequest(http);
            var html = await updates.TakeHtmlAsync();
            await UpdateGate.AppendAsync(response, response.Body, ReadOnlyMemory<byte>.Empty, html);
        }
    }
}
