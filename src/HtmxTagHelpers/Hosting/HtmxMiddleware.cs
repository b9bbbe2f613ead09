using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers;

/// <summary>Runs around the app's whole pipeline, so that there is no <c>UseHtmx()</c> to put in the wrong place.</summary>
internal sealed class HtmxMiddleware(HtmxApp app, VersionCheck versionCheck, ErrorResponder errors) : IStartupFilter
{
    private const string KindTag = "htmx.request.kind";

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        builder =>
        {
            builder.Use(InvokeAsync);
            next(builder);
        };

    private static void TagKind(HttpContext http)
    {
        var (activity, metrics) = (http.Feature<IHttpActivityFeature>(), http.Feature<IHttpMetricsTagsFeature>());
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

    // After a 302 the browser repeats a PUT, PATCH or DELETE at the new URL.
    private static Task UseSeeOther(HttpResponse response)
    {
        if (response.StatusCode == StatusCodes.Status302Found)
        {
            response.StatusCode = StatusCodes.Status303SeeOther;
        }

        return Task.CompletedTask;
    }

    private Task InvokeAsync(HttpContext http, RequestDelegate next)
    {
        if (Dialect.Current != app.Dialect)
        {
            return InvokeInDialectAsync(http, next);
        }

        http.SetFeature(app);
        if (app.Options.Telemetry)
        {
            TagKind(http);
        }

        if (app.Options.Antiforgery.InScript)
        {
            TokenEndpoint.Claim(http);
        }

        return http.Request.FromHtmx() ? InvokeForHtmxAsync(PendingResponse.Of(http), next) : next(http);
    }

    // Async, so that the dialect ends with the request.
    private async Task InvokeInDialectAsync(HttpContext http, RequestDelegate next)
    {
        Dialect.Current = app.Dialect;
        await InvokeAsync(http, next);
    }

    private async Task InvokeForHtmxAsync(PendingResponse pending, RequestDelegate next)
    {
        var (http, response) = (pending.Http, pending.Http.Response);
        versionCheck.Check(http);
        UpdateEndpointFeature.Install(http);
        if (
            app.Options.SeeOtherRedirects
            && VerbsExtensions.FromMethod(http.Request.Method) is Verbs.Put or Verbs.Patch or Verbs.Delete
        )
        {
            response.OnStarting(static state => UseSeeOther((HttpResponse)state), response);
        }

        await (ErrorResponder.AppliesTo(pending) ? errors.RunAsync(pending, next) : next(http));
        if (!pending.HasUpdates)
        {
            return;
        }

        // Queued by middleware or an exception handler, where no endpoint was left to carry them.
        var obstacle = UpdateAppender.Obstacle(response);
        if (obstacle is null && !response.HasStarted && response.ContentType is null)
        {
            pending.RestoreRequest();
            await UpdateAppender.AppendAsync(pending, "");
        }
        else
        {
            pending.Updates.DropWithWarning(obstacle ?? "the response was written outside an endpoint");
        }
    }
}
