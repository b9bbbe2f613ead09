namespace HtmxTagHelpers;

/// <summary>For wrapping a service that the framework or the app has registered.</summary>
internal static class ServiceDecoration
{
    public static ServiceDescriptor? Registration<TService>(this IServiceCollection services) =>
        services.LastOrDefault(service => service.ServiceType == typeof(TService) && !service.IsKeyedService);

    public static TService Create<TService>(this ServiceDescriptor registration, IServiceProvider provider) =>
        (TService)(
            registration.ImplementationInstance
            ?? registration.ImplementationFactory?.Invoke(provider)
            ?? ActivatorUtilities.CreateInstance(provider, registration.ImplementationType!)
        );
}
