using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace HtmxTagHelpers;

/// <summary>Runs around the app's whole pipeline, so that there is no <c>UseHtmx()</c> to put in the wrong place.</summary>
internal sealed class HtmxMiddleware(HtmxApp app, VersionCheck versionCheck) : IStartupFilter
{
    private readonly CachedRefreshes _cachedRefreshes = new();

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        builder =>
        {
            builder.Use(InvokeAsync);
            next(builder);
            builder.Use(InvokeUnmatchedAsync);
        };

    // It ends the pipeline, and so stands in for the endpoint of a request that has none.
    private static Task InvokeUnmatchedAsync(HttpContext http, RequestDelegate notFound) =>
        http.Request.FromHtmx() ? InnermostStep.RunAsync(http, notFound) : notFound(http);

    private Task InvokeAsync(HttpContext http, RequestDelegate next)
    {
        if (Dialect.Current != app.Dialect)
        {
            return InvokeInDialectAsync(http, next);
        }

        http.SetFeature(app);
        if (app.Options.Telemetry)
        {
            RequestTelemetry.Tag(http);
        }

        if (http.Request.Headers.ContainsKey(HtmxRequestHeaders.Keys.Live))
        {
            _cachedRefreshes.Watch(http);
        }

        if (FieldCheck.IsAskedBy(http))
        {
            FieldCheck.Install(http);
            return next(http);
        }

        if (http.Request.FromHtmx())
        {
            return InvokeForHtmxAsync(http, next);
        }

        if (app.Options.Antiforgery.InScript)
        {
            TokenEndpoint.Offer(http);
        }

        return next(http);
    }

    // Async, so that the dialect ends with the request.
    private async Task InvokeInDialectAsync(HttpContext http, RequestDelegate next)
    {
        Dialect.Current = app.Dialect;
        await InvokeAsync(http, next);
    }

    private async Task InvokeForHtmxAsync(HttpContext http, RequestDelegate next)
    {
        versionCheck.Check(http);
        PendingResponse.ExpectWaitingToasts(http);
        EndpointWrapper.Install(http);
        if (http.Request.FromDialog())
        {
            DialogResponse.Apply(http);
        }

        if (app.Options.SeeOtherRedirects)
        {
            SeeOther.Apply(http);
        }

        if (
            app.Options.Safeguards is { Enabled: true, Navigation: true }
            && http.Request.Headers.ContainsKey(HtmxRequestHeaders.Keys.Boosted)
        )
        {
            AnchorRedirects.Apply(http);
        }

        await (app.ShowsFailures ? ErrorGate.RunAsync(http, next) : next(http));
        if (PendingResponse.UpdatesOf(http) is { } updates)
        {
            await AfterPipeline.SendUpdatesAsync(http, updates);
        }
    }
}
