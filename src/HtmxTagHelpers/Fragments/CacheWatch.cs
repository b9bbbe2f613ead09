using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>
/// Notices a <c>cache</c> element while a view runs. It tells its content nothing, so this stands in for the
/// request's services, where Razor asks for its tag helpers.
/// </summary>
internal sealed class CacheWatch(IServiceProvider services) : IKeyedServiceProvider, ITagHelperFactory
{
    private readonly ITagHelperFactory _tagHelpers = services.GetRequiredService<ITagHelperFactory>();

    public bool HasSeenCache { get; private set; }

    public TTagHelper CreateTagHelper<TTagHelper>(ViewContext context)
        where TTagHelper : ITagHelper
    {
        var tagHelper = _tagHelpers.CreateTagHelper<TTagHelper>(context);
        HasSeenCache |= tagHelper is CacheTagHelperBase;
        return tagHelper;
    }

    public object? GetService(Type serviceType) =>
        serviceType == typeof(ITagHelperFactory) ? this : services.GetService(serviceType);

    public object? GetKeyedService(Type serviceType, object? serviceKey) =>
        services.GetKeyedService(serviceType, serviceKey);

    public object GetRequiredKeyedService(Type serviceType, object? serviceKey) =>
        services.GetRequiredKeyedService(serviceType, serviceKey);
}
