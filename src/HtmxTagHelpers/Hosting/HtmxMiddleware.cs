using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace HtmxTagHelpers;

/// <summary>Runs around the app's whole pipeline, so that there is no <c>UseHtmx()</c> to put in the wrong place.</summary>
internal sealed class HtmxMiddleware(HtmxApp app, VersionCheck versionCheck) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => builder =>
    {
        builder.Use(InvokeAsync);
        next(builder);
    };

    private async Task InvokeAsync(HttpContext http, RequestDelegate next)
    {
        Dialect.Current = app.Dialect;
        if (http.Request.FromHtmx())
        {
            versionCheck.Check(HtmxContext.Of(http));
        }

        await next(http);
    }
}
