using System.Text;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>Sets the library up.</summary>
public static class HtmxServiceCollectionExtensions
{
    /// <summary>Adds the library's services and middleware. Settings come from the configuration section <c>Htmx</c>, then from <paramref name="configure"/>.</summary>
    public static IServiceCollection AddHtmx(this IServiceCollection services, Action<HtmxOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (!services.Any(service => service.ServiceType == typeof(HtmxApp)))
        {
            Register(services);
        }

        return configure is null ? services : services.Configure(configure);
    }

    private static void Register(IServiceCollection services)
    {
        services.AddOptions<HtmxOptions>().ValidateOnStart();
        services.AddSingleton<IConfigureOptions<HtmxOptions>, HtmxConfiguration>();
        services.AddSingleton<IValidateOptions<HtmxOptions>, HtmxOptionsValidator>();
        services.AddSingleton<HtmxApp>();
        services.AddSingleton<IStartupFilter, HtmxMiddleware>();
        services.AddSingleton<VersionCheck>();
        services.AddSingleton<IStreamFailures, StreamFailures>();
        services.AddSingleton<MatcherPolicy, HtmxRequestPolicy>();
        services.AddSingleton<IDeveloperPageExceptionFilter, ErrorPages>();
        WatchedAntiforgery.Decorate(services);
        HtmxAuthenticationService.Decorate(services);
        services.AddSingleton<IPageApplicationModelProvider, HtmxHandlerFilter.Provider>();
        services.Configure<MvcOptions>(mvc => mvc.Filters.Add(new HtmxResultFilter()));
        services.Configure<MvcOptions>(mvc => mvc.Filters.Add(new OversizedUploads()));
        services.Configure<MvcOptions>(mvc => mvc.Filters.Add(new FieldCheckFilter()));
        services
            .AddOptions<MvcOptions>()
            .Configure<HtmxApp>(
                (mvc, app) =>
                {
                    if (app.Options.Telemetry)
                    {
                        mvc.Filters.Add(new RequestTelemetry.HandlerFilter());
                    }
                }
            );
        services
            .AddOptions<OutputCacheOptions>()
            .Configure<HtmxApp>(
                (cache, app) =>
                {
                    if (app.Options.ProtectCaches)
                    {
                        cache.AddBasePolicy(new HtmxCachePolicy());
                    }
                }
            );
        services.PostConfigure<KestrelServerOptions>(AcceptLatin1);
        RegisterHandlerAttributes(services);
        DevelopmentServices.Register(services);
    }

    private static void RegisterHandlerAttributes(IServiceCollection services)
    {
        services.AddSingleton<MatcherPolicy, HandlerMatcherPolicy>();

        // After the app's conventions, which may add handlers.
        services
            .AddOptions<RazorPagesOptions>()
            .PostConfigure<HtmxApp, ILoggerFactory>(
                (pages, app, loggers) =>
                    pages.Conventions.Add(
                        app.Options.HandlerAttributes ? new HandlerConvention() : new IgnoredAuthorization(loggers)
                    )
            );
        services
            .AddOptions<OutputCacheOptions>()
            .Configure<HtmxApp>(
                (cache, app) =>
                {
                    if (app.Options.HandlerAttributes)
                    {
                        cache.AddBasePolicy(new HandlerCachePolicy());
                    }
                }
            );
    }

    // htmx 2 sends an é in an id, name or prompt as one raw byte, which Kestrel would answer with 400.
    private static void AcceptLatin1(KestrelServerOptions kestrel)
    {
        var own = kestrel.RequestHeaderEncodingSelector;
        kestrel.RequestHeaderEncodingSelector = name =>
            name.StartsWith("HX-", StringComparison.OrdinalIgnoreCase) ? Encoding.Latin1 : own(name);
    }
}
