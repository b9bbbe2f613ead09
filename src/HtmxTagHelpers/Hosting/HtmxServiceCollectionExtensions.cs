using Microsoft.AspNetCore.Hosting;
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
    }
}
