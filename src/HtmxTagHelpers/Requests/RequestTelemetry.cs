using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Filters;

namespace HtmxTagHelpers;

/// <summary>
/// Tags the request's activity and duration metric with its kind. The activity also gets what the client chooses,
/// which would give a metric any number of series.
/// </summary>
internal static class RequestTelemetry
{
    private const string KindTag = "htmx.request.kind";
    private const int LongestId = 100;

    public static void Tag(HttpContext http)
    {
        var activity = http.Feature<IHttpActivityFeature>();
        var metrics = http.Feature<IHttpMetricsTagsFeature>();
        if (activity is null && metrics is null)
        {
            return;
        }

        var kind = http.Request.Kind() switch
        {
            RequestKind.Fragment => "fragment",
            RequestKind.Boosted => "boosted",
            RequestKind.History => "history",
            _ => "page",
        };
        activity?.Activity.SetTag(KindTag, kind);
        metrics?.Tags.Add(new(KindTag, kind));
        if (activity?.Activity is { IsAllDataRequested: true } recorded && http.Request.FromHtmx())
        {
            // Not through HtmxRequestHeaders, which would add to Vary.
            var headers = http.Request.Headers;
            var sender = RequestReader.For(headers);
            recorded.SetTag("htmx.request.target", Cut(sender.Target(headers)));
            recorded.SetTag("htmx.request.trigger", Cut(sender.Trigger(headers)));
        }
    }

    private static string? Cut(string? id) =>
        id is { Length: > LongestId }
            ? id[..(char.IsHighSurrogate(id[LongestId - 1]) ? LongestId - 1 : LongestId)]
            : id;

    /// <summary>All handlers of a page share one route, so the route alone does not tell which has run.</summary>
    internal sealed class HandlerFilter : IPageFilter
    {
        public void OnPageHandlerSelected(PageHandlerSelectedContext context)
        {
            if (context.HandlerMethod?.Name is { } name)
            {
                context.HttpContext.Feature<IHttpActivityFeature>()?.Activity.SetTag("htmx.request.handler", name);
            }
        }

        public void OnPageHandlerExecuting(PageHandlerExecutingContext context) { }

        public void OnPageHandlerExecuted(PageHandlerExecutedContext context) { }
    }
}
