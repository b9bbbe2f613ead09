using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers;

internal static partial class Log
{
    public const string Category = "HtmxTagHelpers";

    [LoggerMessage(1, LogLevel.Warning, "A request came from htmx {Sent}, but markup and headers are written for htmx {Configured}. Set Htmx:Version to the version that the pages load.")]
    public static partial void VersionMismatch(ILogger logger, HtmxVersion sent, HtmxVersion configured);

    [LoggerMessage(2, LogLevel.Warning, "{Feature} has no effect, because the page that sent the request does not run the library's script. Add <htmx-scripts /> to its layout.")]
    public static partial void ScriptMissing(ILogger logger, string feature);

    [LoggerMessage(3, LogLevel.Warning, "htmx will not see {Headers}, because the browser follows a {Status} redirect by itself. Use HtmxResults.Redirect or HtmxResults.Location.")]
    public static partial void HeadersLostInRedirect(ILogger logger, string headers, int status);
}
