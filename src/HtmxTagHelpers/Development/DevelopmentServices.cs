using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Hosting;

namespace HtmxTagHelpers;

internal static class DevelopmentServices
{
    /// <summary>Adds nothing in any other environment.</summary>
    public static void Register(IServiceCollection services)
    {
        var environment = services.Registration<IHostEnvironment>()?.ImplementationInstance as IHostEnvironment;
        if (environment?.IsDevelopment() != true)
        {
            return;
        }

        services.AddSingleton<RedirectedMistakes>();
        services.AddSingleton<IStartupFilter, MistakeMiddleware>();
        services.Configure<MvcOptions>(mvc => mvc.Filters.Add(new MistakeFilter()));
        WatchedUrlHelperFactory.Decorate(services, environment);
    }
}
