using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.Extensions.Hosting;

namespace HtmxTagHelpers;

/// <summary>Gives views a <see cref="WatchedUrlHelper"/>.</summary>
internal sealed class WatchedUrlHelperFactory(IUrlHelperFactory inner, IHostEnvironment environment) : IUrlHelperFactory
{
    public static void Decorate(IServiceCollection services, IHostEnvironment environment)
    {
        // If AddRazorPages() comes later, it leaves ours in place.
        var registration = services.Registration<IUrlHelperFactory>()
            ?? ServiceDescriptor.Singleton<IUrlHelperFactory, UrlHelperFactory>();
        services.Add(
            new(
                typeof(IUrlHelperFactory),
                provider => new WatchedUrlHelperFactory(registration.Create<IUrlHelperFactory>(provider), environment),
                registration.Lifetime
            )
        );
    }

    public IUrlHelper GetUrlHelper(ActionContext context)
    {
        var helper = inner.GetUrlHelper(context);

        // A view may cast Url to a helper of the app's own.
        return context is ViewContext view && helper.GetType().Assembly == typeof(UrlHelperBase).Assembly
            ? new WatchedUrlHelper(helper, view, new(environment.ContentRootFileProvider))
            : helper;
    }
}
