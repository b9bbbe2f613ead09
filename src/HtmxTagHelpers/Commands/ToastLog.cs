using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers;

internal static partial class ToastLog
{
    [LoggerMessage(
        20,
        LogLevel.Error,
        "The {Count} oldest toasts were dropped, because those that wait for the next page may take {Bytes} bytes in all. "
            + "A change of state counts as one. Show fewer or shorter toasts, and check that the next page has <htmx-scripts />."
    )]
    public static partial void Dropped(ILogger logger, int count, int bytes);
}
