using System.Collections.Concurrent;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers;

/// <summary>Warns of each handler that has [Authorize] while <see cref="HtmxOptions.HandlerAttributes"/> is off.</summary>
internal sealed partial class IgnoredAuthorization(ILoggerFactory loggers) : IPageApplicationModelConvention
{
    // An Index page is built once for each of its two routes.
    private readonly ConcurrentDictionary<string, bool> _seen = new();

    public void Apply(PageApplicationModel model)
    {
        foreach (
            var handler in model.HandlerMethods.Where(handler => handler.Attributes.Any(HandlerMetadata.Authorizes))
        )
        {
            if (_seen.TryAdd($"{model.RelativePath} {handler.MethodInfo.Name}", true))
            {
                Warn(loggers.CreateLogger(nameof(HtmxTagHelpers)), handler.MethodInfo.Name, model.RelativePath);
            }
        }
    }

    [LoggerMessage(
        60,
        LogLevel.Warning,
        "[Authorize] on {Handler} of {Page} is ignored, so whoever can reach the page can call that handler. "
            + "Set HandlerAttributes = true in AddHtmx()."
    )]
    private static partial void Warn(ILogger logger, string handler, string page);
}
