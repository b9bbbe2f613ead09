using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers;

/// <summary>Tags the request's activity and duration metric with its kind.</summary>
internal static class RequestTelemetry
{
    private const string KindTag = "htmx.request.kind";

    public static void TagKind(HttpContext http)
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
    }
}
