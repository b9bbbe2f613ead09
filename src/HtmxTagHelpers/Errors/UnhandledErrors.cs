using System.Diagnostics;
using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers;

/// <summary>Does for an exception that ends with us what the server would have done.</summary>
internal static class UnhandledErrors
{
    public static void Report(HttpContext http, Exception error)
    {
        if (error is BadHttpRequestException)
        {
            Log.BadRequest(Log.For(http), error);
        }
        else
        {
            Log.Unhandled(Log.For(http), error);
        }

        http.Feature<IHttpMetricsTagsFeature>()?.Tags.Add(new("error.type", error.GetType().FullName));
        TellListeners(http, error);
    }

    /// <summary>As the framework's error pages do, for monitoring tools and the test client.</summary>
    private static void TellListeners(HttpContext http, Exception error)
    {
        const string Event = "Microsoft.AspNetCore.Diagnostics.UnhandledException";
        if (http.RequestServices.GetService<DiagnosticListener>() is { } listener && listener.IsEnabled(Event))
        {
            listener.Write(Event, new { httpContext = http, exception = error });
        }
    }
}
