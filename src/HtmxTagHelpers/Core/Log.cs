using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace HtmxTagHelpers;

internal static partial class Log
{
    private const string Category = "HtmxTagHelpers";

    // Users' unit tests make an HttpContext that may have no services.
    public static ILogger For(HttpContext http) =>
        http.RequestServices?.GetService<ILoggerFactory>()?.CreateLogger(Category) ?? NullLogger.Instance;

    [LoggerMessage(
        1,
        LogLevel.Warning,
        "A request came from htmx {Sent}, but markup and headers are written for htmx {Configured}. "
            + "Set Htmx:Version to the version that the pages load."
    )]
    public static partial void VersionMismatch(ILogger logger, string sent, string configured);

    [LoggerMessage(
        2,
        LogLevel.Warning,
        "{Feature} has no effect, because the page that sent the request does not run the library's script. "
            + "Add <htmx-scripts /> to its layout."
    )]
    public static partial void ScriptMissing(ILogger logger, string feature);

    [LoggerMessage(
        3,
        LogLevel.Warning,
        "htmx will not see {Headers}, because the browser follows a {Status} redirect by itself. "
            + "Use HtmxResults.Redirect or HtmxResults.Location."
    )]
    public static partial void HeadersLostInRedirect(ILogger logger, string headers, int status);

    [LoggerMessage(
        4,
        LogLevel.Warning,
        "{Count} out-of-band updates were not sent, because {Reason}. Return HTML, or HtmxResults.UpdatesOnly()."
    )]
    public static partial void UpdatesDropped(ILogger logger, int count, string reason);

    [LoggerMessage(5, LogLevel.Error, "An unhandled exception ended an htmx request.")]
    public static partial void Unhandled(ILogger logger, Exception exception);

    [LoggerMessage(6, LogLevel.Error, "The error partial '{Partial}' failed, so the default fragment was sent.")]
    public static partial void ErrorPartialFailed(ILogger logger, string partial, Exception exception);

    [LoggerMessage(
        7,
        LogLevel.Warning,
        "A request asked for a lazy fragment that {View} did not render. {Advice} "
            + "In Development this throws with the details."
    )]
    public static partial void LazyFragmentMissing(ILogger logger, string view, string advice);

    [LoggerMessage(
        8,
        LogLevel.Warning,
        "The response's headers take {Bytes} bytes, most of them in {Header}. Past 4 KB, nginx answers 502 by default, "
            + "although the handler has run. Send large data in the body, or an id that the page fetches it by."
    )]
    public static partial void LongHeaders(ILogger logger, int bytes, string header);

    [LoggerMessage(9, LogLevel.Warning, "An element was written without its request. {Reason}")]
    public static partial void LinkRefused(ILogger logger, string reason);

    [LoggerMessage(10, LogLevel.Warning, "{Problem} {Fix}")]
    public static partial void MistakeFound(ILogger logger, string problem, string fix);

    [LoggerMessage(
        11,
        LogLevel.Warning,
        "hx-validate-fields has asked {Path}, which is no Razor Page or controller. The check was refused, so that the handler does not run."
    )]
    public static partial void FieldCheckRefused(ILogger logger, string path);

    [LoggerMessage(20, LogLevel.Debug, "The client sent an htmx request that could not be read.")]
    public static partial void BadRequest(ILogger logger, Exception exception);
}
