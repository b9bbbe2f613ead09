using Microsoft.AspNetCore.Diagnostics;

namespace HtmxTagHelpers;

internal static class ErrorPageRun
{
    /// <summary>Whether the framework runs the pipeline a second time, for an exception or a status.</summary>
    public static bool RunsErrorPage(this HttpContext http) =>
        http.Feature<IExceptionHandlerFeature>() is not null || http.Feature<IStatusCodeReExecuteFeature>() is not null;
}
