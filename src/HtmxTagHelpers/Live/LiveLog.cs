using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers;

internal static partial class LiveLog
{
    [LoggerMessage(
        30,
        LogLevel.Warning,
        "The page {Path} subscribes for an anonymous user, whom the fallback authorization policy keeps from the hub. "
            + "Call app.MapHtmxLive().AllowAnonymous()."
    )]
    public static partial void HubIsClosed(ILogger logger, string path);

    [LoggerMessage(
        31,
        LogLevel.Warning,
        "The output cache has answered {Path} after a publish, so the page stays as it was. Evict the entry by its tag "
            + "before PublishAsync, or take the handler out of the cache."
    )]
    public static partial void AnsweredFromCache(ILogger logger, string path);

    [LoggerMessage(
        32,
        LogLevel.Warning,
        "The topic '{Topic}' could not be published. It is kept until the backplane is back."
    )]
    public static partial void NotPublished(ILogger logger, string topic, Exception error);

    [LoggerMessage(33, LogLevel.Error, "More than {Most} topics wait for the backplane, so later ones are dropped.")]
    public static partial void BacklogIsFull(ILogger logger, int most);
}
