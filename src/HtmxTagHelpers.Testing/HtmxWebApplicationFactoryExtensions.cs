using Microsoft.AspNetCore.Mvc.Testing;

namespace HtmxTagHelpers.Testing;

/// <summary>Makes test clients for an app.</summary>
public static class HtmxWebApplicationFactoryExtensions
{
    /// <summary>A new visitor of the app, with cookies of its own. It lives as long as the factory.</summary>
    public static HtmxTestClient CreateHtmxClient<TEntryPoint>(this WebApplicationFactory<TEntryPoint> factory)
        where TEntryPoint : class
    {
        ArgumentNullException.ThrowIfNull(factory);

        // On Kestrel the address is known only once the app has started.
        var services = factory.Services;
        var http = factory.CreateDefaultClient();
        http.BaseAddress = factory.ClientOptions.BaseAddress;
        return new(http, services);
    }
}
